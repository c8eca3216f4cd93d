section: Statement Types, Variable Declaration Statement
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: >-
  A declaration is refused if it lacks `statementType`, `variableName` or `variableType`, or if a field holds the
  wrong kind of JSON.
defaults:
  body: 'boolean b = true'
  at: /automation_functions/0/statements/0
  error: [syntax, static, runtime]
cases:
  - {name: statement-type-absent, drop: statementType}
  - {name: statement-type-null, set: {statementType: null}}
  - {name: statement-type-a-number, set: {statementType: 1}}
  - {name: variable-name-absent, drop: variableName}
  - {name: variable-name-null, set: {variableName: null}}
  - {name: variable-name-a-number, set: {variableName: 1}}
  - {name: variable-name-a-list, set: {variableName: [x]}}
  - {name: variable-type-absent, drop: variableType}
  - {name: variable-type-null, set: {variableType: null}}
  - {name: variable-type-a-number, set: {variableType: 1}}
  - {name: initial-value-a-bare-value, set: {initialValue: true}}
  - {name: initial-value-a-list, set: {initialValue: []}}
  - {name: initial-value-an-empty-object, set: {initialValue: {}}}
