section: Statement Types, Variable Declaration Statement
level: must
ruling: QONTINUI-R5
rule: >-
  A declaration needs only `statementType`, `variableName` and `variableType`. An optional field may be absent or
  null.
defaults:
  body: 'boolean b = true'
  at: /automation_functions/0/statements/0
  value: null
cases:
  - {name: all-fields}
  - {name: initial-value-absent, drop: initialValue}
  - {name: initial-value-null, set: {initialValue: null}}
