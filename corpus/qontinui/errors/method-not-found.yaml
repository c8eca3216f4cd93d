section: Error Handling, Runtime Errors
level: must
rule: Calling a method or function that does not exist is an error.
defaults:
  input: {objects: {ui: {log: null}, db: {save: null}}, functions: {pause: null}}
  error: [syntax, static, runtime]
cases:
  - {name: statement, body: 'ui.missing()', tolerates: [QONTINUI-R41.phase, QONTINUI-R43.failed-call]}
  - {name: expression, body: 'ui.log(ui.missing())', tolerates: [QONTINUI-R41.phase, QONTINUI-R43.failed-call]}
  - {name: method-of-another-object, body: 'ui.save()', tolerates: [QONTINUI-R41.phase, QONTINUI-R43.failed-call]}
  - {name: global-is-no-method, body: 'ui.pause()', tolerates: [QONTINUI-R41.phase, QONTINUI-R43.failed-call]}
  - {name: global-statement, body: 'missing()', tolerates: [QONTINUI-R37.unknown]}
  - {name: global-expression, body: 'ui.log(missing())', tolerates: [QONTINUI-R37.unknown]}
  - name: member-of-every-object
    body: 'toString()'
    tolerates: [QONTINUI-R37.unknown]
    note: functions kept in a plain JavaScript object
  - name: method-of-every-object
    body: 'ui.constructor()'
    tolerates: [QONTINUI-R41.phase, QONTINUI-R43.failed-call]
    note: methods kept in a plain JavaScript object
  - {name: case-matters, body: 'ui.LOG()', tolerates: [QONTINUI-R41.phase, QONTINUI-R43.failed-call]}
  - name: function-is-no-method
    program: 'void f() { return }'
    body: 'ui.f()'
    tolerates: [QONTINUI-R41.phase, QONTINUI-R43.failed-call]
