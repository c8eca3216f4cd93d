section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R26
rule: '`==` takes any two values. Values of different types differ, unless both are numbers.'
defaults:
  returns: boolean
cases:
  - {name: boolean-string, body: 'return true == "1"', value: false}
  - {name: boolean-integer, body: 'return true == 1', value: false}
  - {name: boolean-double, body: 'return true == 1.0', value: false}
  - {name: boolean-array, body: 'return true == [1]', value: false}
  - {name: boolean-object, body: 'return true == {"1": 1}', value: false}
  - {name: string-boolean, body: 'return "1" == true', value: false}
  - {name: string-integer, body: 'return "1" == 1', value: false}
  - {name: string-double, body: 'return "1" == 1.0', value: false}
  - {name: string-array, body: 'return "1" == [1]', value: false}
  - {name: string-object, body: 'return "1" == {"1": 1}', value: false}
  - {name: integer-boolean, body: 'return 1 == true', value: false}
  - {name: integer-string, body: 'return 1 == "1"', value: false}
  - {name: integer-double, body: 'return 1 == 1.0', value: true, ruling: QONTINUI-R24}
  - {name: integer-array, body: 'return 1 == [1]', value: false}
  - {name: integer-object, body: 'return 1 == {"1": 1}', value: false}
  - {name: double-boolean, body: 'return 1.0 == true', value: false}
  - {name: double-string, body: 'return 1.0 == "1"', value: false}
  - {name: double-integer, body: 'return 1.0 == 1', value: true, ruling: QONTINUI-R24}
  - {name: double-array, body: 'return 1.0 == [1]', value: false}
  - {name: double-object, body: 'return 1.0 == {"1": 1}', value: false}
  - {name: array-boolean, body: 'return [1] == true', value: false}
  - {name: array-string, body: 'return [1] == "1"', value: false}
  - {name: array-integer, body: 'return [1] == 1', value: false}
  - {name: array-double, body: 'return [1] == 1.0', value: false}
  - {name: array-array, body: 'return [1] == [1]', value: true}
  - {name: array-object, body: 'return [1] == {"1": 1}', value: false}
  - {name: object-boolean, body: 'return {"1": 1} == true', value: false}
  - {name: object-string, body: 'return {"1": 1} == "1"', value: false}
  - {name: object-integer, body: 'return {"1": 1} == 1', value: false}
  - {name: object-double, body: 'return {"1": 1} == 1.0', value: false}
  - {name: object-array, body: 'return {"1": 1} == [1]', value: false}
  - {name: object-object, body: 'return {"1": 1} == {"1": 1}', value: true}
  - {name: null-integer, body: 'return null == 1', value: false}
  - {name: integer-null, body: 'return 1 == null', value: false}
  - {name: null-null, body: 'return null == null', value: true}
