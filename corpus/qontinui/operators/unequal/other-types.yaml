section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R26
rule: '`!=` takes any two values. Values of different types differ, unless both are numbers.'
defaults:
  returns: boolean
cases:
  - {name: boolean-string, body: 'return true != "1"', value: true}
  - {name: boolean-integer, body: 'return true != 1', value: true}
  - {name: boolean-double, body: 'return true != 1.0', value: true}
  - {name: boolean-array, body: 'return true != [1]', value: true}
  - {name: boolean-object, body: 'return true != {"1": 1}', value: true}
  - {name: string-boolean, body: 'return "1" != true', value: true}
  - {name: string-integer, body: 'return "1" != 1', value: true}
  - {name: string-double, body: 'return "1" != 1.0', value: true}
  - {name: string-array, body: 'return "1" != [1]', value: true}
  - {name: string-object, body: 'return "1" != {"1": 1}', value: true}
  - {name: integer-boolean, body: 'return 1 != true', value: true}
  - {name: integer-string, body: 'return 1 != "1"', value: true}
  - {name: integer-double, body: 'return 1 != 1.0', value: false, ruling: QONTINUI-R24}
  - {name: integer-array, body: 'return 1 != [1]', value: true}
  - {name: integer-object, body: 'return 1 != {"1": 1}', value: true}
  - {name: double-boolean, body: 'return 1.0 != true', value: true}
  - {name: double-string, body: 'return 1.0 != "1"', value: true}
  - {name: double-integer, body: 'return 1.0 != 1', value: false, ruling: QONTINUI-R24}
  - {name: double-array, body: 'return 1.0 != [1]', value: true}
  - {name: double-object, body: 'return 1.0 != {"1": 1}', value: true}
  - {name: array-boolean, body: 'return [1] != true', value: true}
  - {name: array-string, body: 'return [1] != "1"', value: true}
  - {name: array-integer, body: 'return [1] != 1', value: true}
  - {name: array-double, body: 'return [1] != 1.0', value: true}
  - {name: array-array, body: 'return [1] != [1]', value: false}
  - {name: array-object, body: 'return [1] != {"1": 1}', value: true}
  - {name: object-boolean, body: 'return {"1": 1} != true', value: true}
  - {name: object-string, body: 'return {"1": 1} != "1"', value: true}
  - {name: object-integer, body: 'return {"1": 1} != 1', value: true}
  - {name: object-double, body: 'return {"1": 1} != 1.0', value: true}
  - {name: object-array, body: 'return {"1": 1} != [1]', value: true}
  - {name: object-object, body: 'return {"1": 1} != {"1": 1}', value: false}
  - {name: null-integer, body: 'return null != 1', value: true}
  - {name: integer-null, body: 'return 1 != null', value: true}
  - {name: null-null, body: 'return null != null', value: false}
