section: Null Handling (Safe Navigation)
level: must
ruling: FAQL-R16
rule: Where a condition is needed, null counts as false.
cases:
  - {name: assertion-reports, condition: 'prop("gone") as bool', holds: false, note: Reports only what is exactly false}
  - name: guard-skips
    source: 'rule "r" on any { when: prop("gone") as bool ensure: false report: "m" }'
    value: []
    note: Skips only what is exactly false
  - {name: any, condition: 'children.any(prop("gone") as bool)', tree: {id: a, children: [b]}, holds: false}
  - {name: none, condition: 'children.none(prop("gone") as bool)', tree: {id: a, children: [b]}, holds: true}
  - name: all
    source: 'rule "r" on role(button) { ensure: children.all(prop("gone") as bool) report: "m" }'
    tree: {role: button, children: [b]}
    value: [{rule: r, node: it, message: m}]
  - {name: literal-assertion, condition: 'null', holds: false, level: open, ruling: FAQL-R6}
  - {name: literal-guard, source: 'rule "r" on any { when: null ensure: false report: "m" }', value: [], level: open, ruling: FAQL-R6}
  - {name: literal-body, condition: 'children.any(null)', tree: {id: a, children: [b]}, holds: false, level: open, ruling: FAQL-R6}
