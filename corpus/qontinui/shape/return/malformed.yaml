section: Statement Types, Return Statement
level: must
ruling: QONTINUI-R1.refused
rule: A `return` is refused if its `value` is no expression.
defaults:
  returns: boolean
  body: 'return true'
  at: /automation_functions/0/statements/0
  error: [syntax, static, runtime]
cases:
  - {name: value-a-bare-value, set: {value: true}}
  - {name: value-a-list, set: {value: []}}
  - {name: value-an-empty-object, set: {value: {}}}
