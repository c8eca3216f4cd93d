section: Error Handling, Runtime Errors
level: must
rule: Calling a method or function that does not exist is an error.
defaults:
  input: {objects: {ui: {log: null}, db: {save: null}}, functions: {pause: null}}
cases:
  - {name: statement, body: 'ui.missing()', error: [static, runtime], tolerates: [QONTINUI-R43]}
  - {name: expression, body: 'ui.log(ui.missing())', error: [static, runtime], tolerates: [QONTINUI-R43]}
  - {name: method-of-another-object, body: 'ui.save()', error: [static, runtime], tolerates: [QONTINUI-R43]}
  - {name: global-is-no-method, body: 'ui.pause()', error: [static, runtime], tolerates: [QONTINUI-R43]}
  - {name: global-statement, body: 'missing()', error: [syntax, static, runtime], tolerates: [QONTINUI-R37]}
  - {name: global-expression, body: 'ui.log(missing())', error: [syntax, static, runtime], tolerates: [QONTINUI-R37]}
  - name: member-of-every-object
    body: 'toString()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R37]
    note: functions kept in a plain JavaScript object
