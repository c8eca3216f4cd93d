section: Expression Types, Variable Expression
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: A variable expression is refused if it lacks `name`, or if a field holds the wrong kind of JSON.
defaults:
  parameters: integer x
  body: 'ui.log(x)'
  at: /automation_functions/0/statements/0/arguments/0
  arguments: [5]
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: name-absent, drop: name}
  - {name: name-null, set: {name: null}}
  - {name: name-a-number, set: {name: 1}}
  - {name: name-a-list, set: {name: [x]}}
