section: Relations
level: must
ruling: FAQL-R32.ends
rule: The focus order does not wrap around.
defaults:
  tree:
    id: a
    state: [focusable, enabled, checked]
    children: [{id: b, state: [focusable, enabled]}, {id: c, state: [focusable, enabled, toggled]}]
  input: {focus_order: [a, b, c]}
cases:
  - {name: next-of-the-last, condition: 'next_focus.length == 0', holds: [c], readings: {wraps: {holds: false}}}
  - {name: prev-of-the-first, condition: 'prev_focus.length == 0', holds: [a], readings: {wraps: {holds: false}}}
  - {name: next-does-not-wrap, condition: 'next_focus.any(checked)', holds: false, readings: {wraps: {holds: [c]}}}
  - {name: prev-does-not-wrap, condition: 'prev_focus.any(toggled)', holds: false, readings: {wraps: {holds: [a]}}}
  - {name: two-steps-on, condition: 'next_focus.any(next_focus.any(toggled))', holds: [a], ruling: FAQL-R32.lists, tolerates: [FAQL-R32.ends]}
  - {name: two-steps-back, condition: 'prev_focus.any(prev_focus.any(checked))', holds: [c], ruling: FAQL-R32.lists, tolerates: [FAQL-R32.ends]}
  - {name: there-and-back, condition: 'next_focus.any(prev_focus.any(checked))', holds: [a], ruling: FAQL-R32.lists, tolerates: [FAQL-R32.ends]}
  - {name: all-at-the-end, condition: 'next_focus.all(false)', holds: [c], readings: {wraps: {holds: false}}}
  - {name: none-at-the-start, condition: 'prev_focus.none(true)', holds: [a], readings: {wraps: {holds: false}}}
  - name: alone-in-the-order
    condition: 'next_focus.length + prev_focus.length == 0'
    tree: {state: [focusable, enabled]}
    input: {focus_order: [it]}
    holds: true
    readings: {wraps: {holds: false}}
  - name: both-ends-alike
    condition: 'next_focus.length + prev_focus.length == 2'
    holds: [b]
    readings: {wraps: {holds: true}}
    note: 'Wraps at one end only, as index -1 does in Python'
