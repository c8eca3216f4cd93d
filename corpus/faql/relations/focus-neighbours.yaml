section: Relations
level: must
ruling: FAQL-R32.lists
rule: >-
  `next_focus` and `prev_focus` are lists of at most one node: the neighbour in traversal order.
defaults:
  tree:
    id: top
    children:
      - {id: a, state: [focusable, enabled, checked]}
      - {id: b, role: button, state: [focusable, enabled]}
      - {id: c, state: [focusable, enabled, toggled]}
  input: {focus_order: [a, b, c]}
cases:
  - {name: next-has-one, source: 'rule "r" on role(button) { ensure: next_focus.length == 1 report: "m" }', value: []}
  - {name: next-any, source: 'rule "r" on role(button) { ensure: next_focus.any(toggled) report: "m" }', value: []}
  - name: next-is-not-the-other-side
    source: 'rule "r" on role(button) { ensure: next_focus.any(checked) report: "m" }'
    value: [{rule: r, node: b, message: m}]
  - {name: next-all, source: 'rule "r" on role(button) { ensure: next_focus.all(toggled) report: "m" }', value: []}
  - name: next-all-fails
    source: 'rule "r" on role(button) { ensure: next_focus.all(checked) report: "m" }'
    value: [{rule: r, node: b, message: m}]
  - {name: next-none, source: 'rule "r" on role(button) { ensure: next_focus.none(toggled) report: "m" }', value: [{rule: r, node: b, message: m}]}
  - {name: prev-has-one, source: 'rule "r" on role(button) { ensure: prev_focus.length == 1 report: "m" }', value: []}
  - {name: prev-any, source: 'rule "r" on role(button) { ensure: prev_focus.any(checked) report: "m" }', value: []}
  - name: prev-is-not-the-other-side
    source: 'rule "r" on role(button) { ensure: prev_focus.any(toggled) report: "m" }'
    value: [{rule: r, node: b, message: m}]
  - {name: prev-all, source: 'rule "r" on role(button) { ensure: prev_focus.all(checked) report: "m" }', value: []}
  - name: prev-all-fails
    source: 'rule "r" on role(button) { ensure: prev_focus.all(toggled) report: "m" }'
    value: [{rule: r, node: b, message: m}]
  - {name: prev-none, source: 'rule "r" on role(button) { ensure: prev_focus.none(checked) report: "m" }', value: [{rule: r, node: b, message: m}]}
