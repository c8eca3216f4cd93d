section: Relations
level: must
ruling: FAQL-R33.members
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
  - name: members
    condition: 'next_focus.length + prev_focus.length > 0'
    holds: [top, inner, merger, unseen]
    level: open
    premises: [FAQL-R33.default]
  - name: all-but-the-last-have-a-next
    condition: 'next_focus.length == 1'
    holds: [top, inner, merger]
    level: open
    premises: [FAQL-R33.default, FAQL-R32.ends]
  - name: all-but-the-first-have-a-prev
    condition: 'prev_focus.length == 1'
    holds: [inner, merger, unseen]
    level: open
    premises: [FAQL-R33.default, FAQL-R32.ends]
  - {name: descends-below-a-disabled-node, condition: 'next_focus.any(checked)', holds: [top], level: open, premises: [FAQL-R33.default]}
  - {name: climbs-back-up, condition: 'prev_focus.any(checked)', holds: [merger], level: open, premises: [FAQL-R33.default]}
  - {name: skips-merged-nodes, condition: 'next_focus.any(hidden)', holds: [merger], level: open, premises: [FAQL-R33.default]}
  - name: given-order-reverses
    condition: 'next_focus.any(checked)'
    input: {focus_order: [merger, inner, top]}
    holds: [merger]
    ruling: FAQL-R33.given
    premises: [FAQL-R32.ends, FAQL-R32.outside]
  - name: given-order-backwards
    condition: 'prev_focus.any(checked)'
    input: {focus_order: [merger, inner, top]}
    holds: [top]
    ruling: FAQL-R33.given
    premises: [FAQL-R32.ends, FAQL-R32.outside]
  - name: given-order-takes-any-node
    condition: 'next_focus.length == 1'
    input: {focus_order: [deep, disabled, text]}
    holds: [disabled, deep]
    ruling: FAQL-R33.given
    premises: [FAQL-R32.ends, FAQL-R32.outside]
  - name: given-order-leaves-others-out
    condition: 'prev_focus.length == 1'
    input: {focus_order: [top, unseen]}
    holds: [unseen]
    level: open
    ruling: FAQL-R32.outside
    premises: [FAQL-R32.ends]
  - name: given-order-of-one
    condition: 'next_focus.length + prev_focus.length == 0'
    input: {focus_order: [inner]}
    holds: true
    ruling: FAQL-R33.given
    premises: [FAQL-R32.ends, FAQL-R32.outside]
  - name: given-order-is-empty
    condition: 'next_focus.length + prev_focus.length == 0'
    input: {focus_order: []}
    holds: true
    level: open
    ruling: FAQL-R32.outside
    note: Takes an empty list for none
  - {name: given-order-leaves-reports-in-pre-order, condition: 'false', input: {focus_order: [unseen, top]}, holds: false, ruling: FAQL-R33.given}
  - name: skips-a-plain-node
    condition: 'next_focus.any(checked)'
    tree: {id: a, state: [focusable, enabled], children: [b, {id: c, state: [focusable, enabled, checked]}]}
    holds: [a]
    premises: [FAQL-R33.default]
    tolerates: [FAQL-R32.ends]
    readings: {every-node: {holds: [b]}}
  - name: only-flags-make-a-member
    condition: 'next_focus.length + prev_focus.length > 0'
    tree:
      id: a
      state: [focusable, enabled, hidden]
      children: [{id: b, role: button, label: Go, state: [enabled, has_tap]}, {id: c, state: [focusable, enabled]}]
    holds: [a, c]
    level: open
    premises: [FAQL-R33.default]
  - name: unlisted-node
    source: 'rule "r" on role(button) { ensure: next_focus.length + prev_focus.length == 0 report: "m" }'
    tree:
      id: top
      children:
        - {id: a, state: [focusable, enabled], props: {id: a}}
        - {id: x, role: button, state: [focusable, enabled], props: {id: x}}
        - {id: b, state: [focusable, enabled], props: {id: b}}
        - {id: c, state: [focusable, enabled], props: {id: c}}
        - {id: y, state: [focusable, enabled], props: {id: y}}
    input: {focus_order: [a, b, c]}
    value: []
    ruling: FAQL-R32.outside
    readings: {placed: {value: [{rule: r, node: x, message: m}]}}
  - name: unlisted-node-is-not-at-minus-one
    source: 'rule "r" on role(button) { ensure: next_focus.none(prop("id") as string == "a") && prev_focus.none(prop("id") as string == "b") report: "m" }'
    tree:
      id: top
      children:
        - {id: a, state: [focusable, enabled], props: {id: a}}
        - {id: x, role: button, state: [focusable, enabled], props: {id: x}}
        - {id: b, state: [focusable, enabled], props: {id: b}}
        - {id: c, state: [focusable, enabled], props: {id: c}}
        - {id: y, state: [focusable, enabled], props: {id: y}}
    input: {focus_order: [a, b, c]}
    value: []
    ruling: FAQL-R33.given
    tolerates: [FAQL-R32.outside]
    note: Adds 1 to the -1 of indexOf
  - name: leaves-merged-nodes-out
    condition: 'next_focus.length + prev_focus.length > 0'
    tree:
      id: top
      state: [focusable, enabled]
      children:
        - {id: a, state: [focusable, enabled]}
        - id: tile
          state: [focusable, enabled, merges_descendants]
          children: [{id: m1, state: [focusable, enabled]}, {id: m2, state: [focusable, enabled]}]
    holds: [top, a, tile]
    tolerates: [FAQL-R33.default, FAQL-R32.ends]
    readings:
      every-node: {holds: true}
      other-nodes:
        one_of: [{holds: [top, a]}, {holds: [top, a, m1, m2]}, {holds: [a, tile]}, {holds: [a, m1, m2]}, {holds: false}]
