section: Expression Types, Literal Expression
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: A literal is refused if it lacks `expressionType` or `valueType`, or if a field holds the wrong kind of JSON.
defaults:
  body: 'ui.log(5)'
  at: /automation_functions/0/statements/0/arguments/0
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: expression-type-absent, drop: expressionType}
  - {name: expression-type-null, set: {expressionType: null}}
  - {name: expression-type-a-number, set: {expressionType: 1}}
  - {name: value-type-absent, drop: valueType}
  - {name: value-type-null, set: {valueType: null}}
  - {name: value-type-a-number, set: {valueType: 1}}
  - {name: value-absent, drop: value}
  - {name: value-of-null-absent, drop: value, set: {valueType: 'null'}, note: taking an absent field for null}
