section: Statement Types, Return Statement
level: open
ruling: QONTINUI-R36
rule: A value in the `return` of a void function, or none in that of another, is a static error.
defaults:
  error: static
cases:
  - {name: value-in-void, body: 'if false { return "a" }'}
  - {name: null-in-void, body: 'return null'}
  - {name: unknown-in-void, body: 'return ui.nothing()', input: {objects: {ui: {nothing: null}}}}
  - {name: value-without-a-return-type, body: 'return 2', at: /automation_functions/0, drop: return_type}
  - {name: none-for-integer, returns: integer, body: 'return'}
  - {name: none-for-object, returns: object, body: 'return'}
