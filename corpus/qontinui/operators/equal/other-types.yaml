section: Expression Types, Binary Operation Expression
level: must
ruling: QONTINUI-R26.unlike
rule: '`==` takes any two values. Values of different types differ, unless both are numbers.'
defaults:
  returns: boolean
  value: false
  readings: {refused: {error: [syntax, static, runtime]}}
cases:
  - {name: boolean-string, body: 'return true == "1"'}
  - {name: boolean-integer, body: 'return true == 1'}
  - {name: boolean-double, body: 'return true == 1.0'}
  - {name: boolean-array, body: 'return true == [1]'}
  - {name: boolean-object, body: 'return true == {"1": 1}'}
  - {name: string-boolean, body: 'return "1" == true'}
  - {name: string-integer, body: 'return "1" == 1'}
  - {name: string-double, body: 'return "1" == 1.0'}
  - {name: string-array, body: 'return "1" == [1]'}
  - {name: string-object, body: 'return "1" == {"1": 1}'}
  - {name: integer-boolean, body: 'return 1 == true'}
  - {name: integer-string, body: 'return 1 == "1"'}
  - {name: integer-double, body: 'return 1 == 1.0', value: true, ruling: QONTINUI-R24.mixing}
  - {name: integer-array, body: 'return 1 == [1]'}
  - {name: integer-object, body: 'return 1 == {"1": 1}'}
  - {name: double-boolean, body: 'return 1.0 == true'}
  - {name: double-string, body: 'return 1.0 == "1"'}
  - name: double-integer
    body: 'return 1.0 == 1'
    value: true
    ruling: []
    readings: {}
    premises: [QONTINUI-R24.mixing]
  - {name: double-array, body: 'return 1.0 == [1]'}
  - {name: double-object, body: 'return 1.0 == {"1": 1}'}
  - {name: array-boolean, body: 'return [1] == true'}
  - {name: array-string, body: 'return [1] == "1"'}
  - {name: array-integer, body: 'return [1] == 1'}
  - {name: array-double, body: 'return [1] == 1.0'}
  - name: array-array
    body: 'return [1] == [1]'
    value: true
    ruling: QONTINUI-R26.collections
    readings: {identity: {value: false}, refused: {error: [syntax, static, runtime]}}
  - {name: array-object, body: 'return [1] == {"1": 1}'}
  - {name: object-boolean, body: 'return {"1": 1} == true'}
  - {name: object-string, body: 'return {"1": 1} == "1"'}
  - {name: object-integer, body: 'return {"1": 1} == 1'}
  - {name: object-double, body: 'return {"1": 1} == 1.0'}
  - {name: object-array, body: 'return {"1": 1} == [1]'}
  - name: object-object
    body: 'return {"1": 1} == {"1": 1}'
    value: true
    ruling: QONTINUI-R26.collections
    readings: {identity: {value: false}, refused: {error: [syntax, static, runtime]}}
  - {name: null-integer, body: 'return null == 1'}
  - {name: integer-null, body: 'return 1 == null'}
  - {name: null-null, body: 'return null == null', value: true, ruling: QONTINUI-R26.with-null, readings: {}}
