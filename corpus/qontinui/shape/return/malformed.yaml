section: Statement Types, Return Statement
level: must
ruling: QONTINUI-R1
rule: A `return` is refused before the run if its `value` is no expression.
defaults:
  returns: boolean
  body: 'return true'
  at: /automation_functions/0/statements/0
  error: [syntax, static]
cases:
  - {name: value-a-bare-value, set: {value: true}}
  - {name: value-a-list, set: {value: []}}
  - {name: value-an-empty-object, set: {value: {}}}
