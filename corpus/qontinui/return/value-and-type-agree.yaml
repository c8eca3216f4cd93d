section: Statement Types, Return Statement
level: must
rule: A value in the `return` of a void function, or none in that of another, is a static error.
defaults:
  error: [syntax, static]
cases:
  - name: value-in-void
    body: 'if false { return "a" }'
    ruling: QONTINUI-R36.value-in-void
    readings: {when-reached: {value: null}, allowed: {value: null}}
  - name: null-in-void
    body: 'return null'
    ruling: QONTINUI-R36.value-in-void
    readings: {when-reached: {error: runtime}, allowed: {value: null}}
  - name: unknown-in-void
    body: 'return ui.nothing()'
    input: {objects: {ui: {nothing: null}}}
    ruling: QONTINUI-R36.value-in-void
    readings: {when-reached: {error: runtime}, allowed: {value: null}}
  - name: value-without-a-return-type
    body: 'return 2'
    at: /automation_functions/0
    drop: return_type
    ruling: QONTINUI-R36.value-in-void
    readings: {when-reached: {error: runtime}, allowed: {one_of: [{value: null}, {value: 2}]}}
  - name: none-for-integer
    returns: integer
    body: 'return'
    ruling: QONTINUI-R36.no-value
    readings: {when-reached: {error: runtime}, gives-null: {value: null}}
  - name: none-for-object
    returns: object
    body: 'return'
    ruling: QONTINUI-R36.no-value
    readings: {when-reached: {error: runtime}, gives-null: {value: null}}
