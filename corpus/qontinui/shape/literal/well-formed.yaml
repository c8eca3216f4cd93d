section: Expression Types, Literal Expression
level: must
rule: A literal needs only `expressionType` and `valueType`.
defaults:
  body: 'ui.log(5)'
  at: /automation_functions/0/statements/0/arguments/0
  input: {objects: {ui: {log: null}}}
  value: null
cases:
  - {name: all-fields, calls: 'ui.log(5)'}
  - {name: null-is-a-value, set: {valueType: 'null', value: null}, calls: 'ui.log(null)'}
