section: Error Handling, Runtime Errors
level: must
rule: Calling a method or function that does not exist is an error.
defaults:
  input: {objects: {ui: {log: null}, db: {save: null}}, functions: {pause: null}}
  error: [syntax, static, runtime]
cases:
  - {name: statement, body: 'ui.missing()'}
  - {name: expression, body: 'ui.log(ui.missing())'}
  - {name: method-of-another-object, body: 'ui.save()'}
  - {name: global-is-no-method, body: 'ui.pause()'}
  - {name: global-statement, body: 'missing()'}
  - {name: global-expression, body: 'ui.log(missing())'}
  - {name: member-of-every-object, body: 'toString()', note: functions kept in a plain JavaScript object}
  - {name: method-of-every-object, body: 'ui.constructor()', note: methods kept in a plain JavaScript object}
  - {name: case-matters, body: 'ui.LOG()'}
  - {name: function-is-no-method, program: 'void f() { return }', body: 'ui.f()'}
