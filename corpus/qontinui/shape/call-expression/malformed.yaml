section: Expression Types, Method Call Expression
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: A call expression is refused if it lacks `method`, or if a field holds the wrong kind of JSON.
defaults:
  returns: integer
  body: 'return ui.one(5)'
  at: /automation_functions/0/statements/0/value
  input: {objects: {ui: {one: 1}}, functions: {one: 11}}
  error: [syntax, static, runtime]
cases:
  - {name: method-absent, drop: method}
  - {name: method-null, set: {method: null}}
  - {name: method-a-number, set: {method: 1}}
  - {name: method-a-list, set: {method: [x]}}
  - {name: object-a-number, set: {object: 1}}
  - {name: object-a-list, set: {object: [x]}}
  - {name: arguments-an-object, set: {arguments: {}}}
  - {name: arguments-a-string, set: {arguments: ''}}
  - {name: arguments-holding-null, set: {arguments: [null]}}
  - {name: arguments-holding-a-number, set: {arguments: [1]}}
