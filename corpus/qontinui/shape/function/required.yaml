section: Complete Grammar Specification, Root Structure
level: open
ruling: QONTINUI-R3
rule: A function needs `name` and `statements`, and can do without `id`.
defaults:
  body: 'return'
  at: /automation_functions/0
cases:
  - {name: id-absent, drop: id, value: null}
  - {name: id-null, set: {id: null}, value: null}
  - {name: name-absent, drop: name, accepted: false}
  - {name: name-null, set: {name: null}, accepted: false}
  - {name: statements-absent, drop: statements, accepted: false}
  - {name: statements-null, set: {statements: null}, accepted: false}
