section: Expression Types, Binary Operation Expression
level: must
ruling: QONTINUI-R19
rule: '`/` with an operand that is known to be no number is a type error.'
defaults:
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
  tolerates: [QONTINUI-R12.others, QONTINUI-R16.operands]
cases:
  - {name: boolean-boolean, body: 'ui.log(true / true)'}
  - {name: boolean-string, body: 'ui.log(true / "2")'}
  - {name: boolean-integer, body: 'ui.log(true / 2)'}
  - {name: boolean-double, body: 'ui.log(true / 2.5)'}
  - {name: boolean-array, body: 'ui.log(true / [2])'}
  - {name: boolean-object, body: 'ui.log(true / {"k": 2})'}
  - {name: string-boolean, body: 'ui.log("7" / true)'}
  - {name: string-string, body: 'ui.log("7" / "2")'}
  - {name: string-integer, body: 'ui.log("7" / 2)'}
  - {name: string-double, body: 'ui.log("7" / 2.5)'}
  - {name: string-array, body: 'ui.log("7" / [2])'}
  - {name: string-object, body: 'ui.log("7" / {"k": 2})'}
  - {name: integer-boolean, body: 'ui.log(7 / true)'}
  - {name: integer-string, body: 'ui.log(7 / "2")'}
  - {name: integer-array, body: 'ui.log(7 / [2])'}
  - {name: integer-object, body: 'ui.log(7 / {"k": 2})'}
  - {name: double-boolean, body: 'ui.log(7.5 / true)'}
  - {name: double-string, body: 'ui.log(7.5 / "2")'}
  - {name: double-array, body: 'ui.log(7.5 / [2])'}
  - {name: double-object, body: 'ui.log(7.5 / {"k": 2})'}
  - {name: array-boolean, body: 'ui.log([7] / true)'}
  - {name: array-string, body: 'ui.log([7] / "2")'}
  - {name: array-integer, body: 'ui.log([7] / 2)'}
  - {name: array-double, body: 'ui.log([7] / 2.5)'}
  - {name: array-array, body: 'ui.log([7] / [2])'}
  - {name: array-object, body: 'ui.log([7] / {"k": 2})'}
  - {name: object-boolean, body: 'ui.log({"k": 7} / true)'}
  - {name: object-string, body: 'ui.log({"k": 7} / "2")'}
  - {name: object-integer, body: 'ui.log({"k": 7} / 2)'}
  - {name: object-double, body: 'ui.log({"k": 7} / 2.5)'}
  - {name: object-array, body: 'ui.log({"k": 7} / [2])'}
  - {name: object-object, body: 'ui.log({"k": 7} / {"k": 2})'}
  - {name: null-integer, body: 'ui.log(null / 2)'}
  - {name: integer-null, body: 'ui.log(7 / null)'}
  - {name: null-null, body: 'ui.log(null / null)'}
