section: Complete Grammar Specification, Parameters
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: A parameter is refused if it lacks `name` or `type`, or if a field holds the wrong kind of JSON.
defaults:
  parameters: integer n
  body: 'return'
  at: /automation_functions/0/parameters/0
  arguments: [1]
  error: [syntax, static, runtime]
cases:
  - {name: name-absent, drop: name}
  - {name: name-null, set: {name: null}}
  - {name: name-a-number, set: {name: 1}}
  - {name: name-a-list, set: {name: [x]}}
  - {name: type-absent, drop: type}
  - {name: type-null, set: {type: null}}
  - {name: type-a-number, set: {type: 1}}
