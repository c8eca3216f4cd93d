section: Statement Types, Assignment Statement
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: An assignment is refused if it lacks `variableName` or `value`, or if a field holds the wrong kind of JSON.
defaults:
  body: 'boolean x; x = true'
  at: /automation_functions/0/statements/1
  error: [syntax, static, runtime]
cases:
  - {name: variable-name-absent, drop: variableName}
  - {name: variable-name-null, set: {variableName: null}}
  - {name: variable-name-a-number, set: {variableName: 1}}
  - {name: variable-name-a-list, set: {variableName: [x]}}
  - {name: value-absent, drop: value}
  - {name: value-null, set: {value: null}}
  - {name: value-a-bare-value, set: {value: true}}
  - {name: value-a-list, set: {value: []}}
  - {name: value-an-empty-object, set: {value: {}}}
