section: Relations
level: open
ruling: FAQL-R33
rule: >-
  The order is `focus_order` when given; otherwise the focusable and enabled nodes that no ancestor merges, in
  pre-order.
defaults:
  tree:
    id: top
    state: [focusable, enabled]
    children:
      - {id: disabled, state: [focusable], children: [{id: inner, state: [focusable, enabled, checked]}]}
      - {id: text, state: [enabled]}
      - id: merger
        state: [focusable, enabled, merges_descendants]
        children: [{id: merged, state: [focusable, enabled], children: [{id: deep, state: [focusable, enabled]}]}]
      - {id: unseen, state: [focusable, enabled, hidden]}
cases:
  - {name: members, condition: 'next_focus.length + prev_focus.length > 0', holds: [top, inner, merger, unseen]}
  - {name: all-but-the-last-have-a-next, condition: 'next_focus.length == 1', holds: [top, inner, merger]}
  - {name: all-but-the-first-have-a-prev, condition: 'prev_focus.length == 1', holds: [inner, merger, unseen]}
  - {name: descends-below-a-disabled-node, condition: 'next_focus.any(checked)', holds: [top]}
  - {name: climbs-back-up, condition: 'prev_focus.any(checked)', holds: [merger]}
  - {name: skips-merged-nodes, condition: 'next_focus.any(hidden)', holds: [merger]}
  - {name: given-order-reverses, condition: 'next_focus.any(checked)', input: {focus_order: [merger, inner, top]}, holds: [merger]}
  - {name: given-order-backwards, condition: 'prev_focus.any(checked)', input: {focus_order: [merger, inner, top]}, holds: [top]}
  - name: given-order-takes-any-node
    condition: 'next_focus.length == 1'
    input: {focus_order: [deep, disabled, text]}
    holds: [disabled, deep]
  - {name: given-order-leaves-others-out, condition: 'prev_focus.length == 1', input: {focus_order: [top, unseen]}, holds: [unseen]}
  - {name: given-order-of-one, condition: 'next_focus.length + prev_focus.length == 0', input: {focus_order: [inner]}, holds: true}
  - name: given-order-is-empty
    condition: 'next_focus.length + prev_focus.length == 0'
    input: {focus_order: []}
    holds: true
    note: Takes an empty list for none
  - {name: given-order-leaves-reports-in-pre-order, condition: 'false', input: {focus_order: [unseen, top]}, holds: false}
