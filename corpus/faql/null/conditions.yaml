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
  - {name: literal-assertion, condition: '(null)', holds: false, ruling: FAQL-R6.null, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: literal-guard
    source: 'rule "r" on any { when: (null) ensure: false report: "m" }'
    value: []
    ruling: FAQL-R6.null
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: literal-body
    condition: 'children.any(null)'
    tree: {id: a, children: [b]}
    holds: false
    ruling: FAQL-R6.null
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: any-goes-on-after-null, condition: 'children.any(prop("a") as bool)', tree: {id: a, children: [b, {id: c, props: {a: true}}]}, holds: [a]}
  - {name: any-of-null-is-exactly-false, condition: 'children.any(prop("gone") as bool) == false', tree: {id: a, children: [b]}, holds: true}
