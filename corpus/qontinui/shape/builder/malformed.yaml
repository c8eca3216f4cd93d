section: Expression Types, Builder Expression
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: A builder is refused if it lacks `builderType` or `methodCalls`, or if a field holds the wrong kind of JSON.
defaults:
  body: 'object o = new Area.Builder().build()'
  at: /automation_functions/0/statements/0/initialValue
  error: [syntax, static, runtime]
cases:
  - {name: builder-type-absent, drop: builderType}
  - {name: builder-type-null, set: {builderType: null}}
  - {name: builder-type-a-number, set: {builderType: 1}}
  - {name: builder-type-a-list, set: {builderType: [x]}}
  - {name: method-calls-absent, drop: methodCalls}
  - {name: method-calls-null, set: {methodCalls: null}}
  - {name: method-calls-an-object, set: {methodCalls: {}}}
  - {name: method-calls-a-string, set: {methodCalls: ''}}
  - {name: method-calls-holding-null, set: {methodCalls: [null]}}
  - {name: method-calls-holding-a-number, set: {methodCalls: [1]}}
