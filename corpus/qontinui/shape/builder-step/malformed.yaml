section: Expression Types, Builder Expression
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: A step of a builder is refused if it lacks `method`, or if a field holds the wrong kind of JSON.
defaults:
  body: 'object o = new Area.Builder().width(5).build()'
  at: /automation_functions/0/statements/0/initialValue/methodCalls/0
  error: [syntax, static, runtime]
cases:
  - {name: method-absent, drop: method}
  - {name: method-null, set: {method: null}}
  - {name: method-a-number, set: {method: 1}}
  - {name: method-a-list, set: {method: [x]}}
  - {name: arguments-an-object, set: {arguments: {}}}
  - {name: arguments-a-string, set: {arguments: ''}}
  - {name: arguments-holding-null, set: {arguments: [null]}}
  - {name: arguments-holding-a-number, set: {arguments: [1]}}
