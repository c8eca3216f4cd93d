section: Error Handling, Runtime Errors
level: must
ruling: QONTINUI-R27.error
rule: Using a variable before its declaration is an error.
defaults:
  error: [syntax, static, runtime]
  tolerates: [QONTINUI-R27]
cases:
  - {name: read, body: 'ui.log(x); integer x = 1', input: {objects: {ui: {log: null}}}}
  - {name: assigned, body: 'x = 2; integer x = 1'}
