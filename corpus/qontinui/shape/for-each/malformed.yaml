section: Statement Types, ForEach Statement
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: >-
  A `forEach` is refused if it lacks `variableName`, `collection` or `statements`, or if a field holds the wrong kind
  of JSON.
defaults:
  parameters: array xs
  body: 'for x in xs { ui.log(0) }'
  at: /automation_functions/0/statements/0
  arguments: [[1]]
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: variable-name-absent, drop: variableName}
  - {name: variable-name-null, set: {variableName: null}}
  - {name: variable-name-a-number, set: {variableName: 1}}
  - {name: variable-name-a-list, set: {variableName: [x]}}
  - {name: collection-absent, drop: collection}
  - {name: collection-null, set: {collection: null}}
  - {name: collection-a-bare-value, set: {collection: true}}
  - {name: collection-a-list, set: {collection: []}}
  - {name: collection-an-empty-object, set: {collection: {}}}
  - {name: statements-absent, drop: statements}
  - {name: statements-null, set: {statements: null}}
  - {name: statements-an-object, set: {statements: {}}}
  - {name: statements-a-string, set: {statements: ''}}
  - {name: statements-holding-null, set: {statements: [null]}}
  - {name: statements-holding-a-number, set: {statements: [1]}}
