section: Relations
level: open
ruling: FAQL-R32
rule: The focus order does not wrap around, and a node outside it has no neighbours.
defaults:
  tree:
    id: top
    children:
      - {id: a, state: [focusable, enabled, checked]}
      - {id: b, state: [focusable, enabled]}
      - {id: c, state: [focusable, enabled, toggled]}
cases:
  - {name: next-of-the-last, condition: 'next_focus.length == 0', holds: [top, c]}
  - {name: prev-of-the-first, condition: 'prev_focus.length == 0', holds: [top, a], note: Index -1 is the last in Python}
  - {name: next-does-not-wrap, condition: 'next_focus.any(checked)', holds: false}
  - {name: prev-does-not-wrap, condition: 'prev_focus.any(toggled)', holds: false}
  - {name: two-steps-on, condition: 'next_focus.any(next_focus.any(toggled))', holds: [a]}
  - {name: two-steps-back, condition: 'prev_focus.any(prev_focus.any(checked))', holds: [c]}
  - {name: there-and-back, condition: 'next_focus.any(prev_focus.any(checked))', holds: [a]}
  - {name: all-at-the-end, condition: 'next_focus.all(false)', holds: [top, c], ruling: [FAQL-R31, FAQL-R32]}
  - {name: none-at-the-start, condition: 'prev_focus.none(true)', holds: [top, a]}
  - {name: alone-in-the-order, condition: 'next_focus.length + prev_focus.length == 0', tree: {state: [focusable, enabled]}, holds: true}
