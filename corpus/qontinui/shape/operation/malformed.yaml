section: Expression Types, Binary Operation Expression
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: An operation is refused if it lacks `operator`, `left` or `right`, or if a field holds the wrong kind of JSON.
defaults:
  body: 'ui.log(true && true)'
  at: /automation_functions/0/statements/0/arguments/0
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: operator-absent, drop: operator}
  - {name: operator-null, set: {operator: null}}
  - {name: operator-a-number, set: {operator: 1}}
  - {name: left-absent, drop: left}
  - {name: left-null, set: {left: null}}
  - {name: left-a-bare-value, set: {left: true}}
  - {name: left-a-list, set: {left: []}}
  - {name: left-an-empty-object, set: {left: {}}}
  - {name: right-absent, drop: right}
  - {name: right-null, set: {right: null}}
  - {name: right-a-bare-value, set: {right: true}}
  - {name: right-a-list, set: {right: []}}
  - {name: right-an-empty-object, set: {right: {}}}
