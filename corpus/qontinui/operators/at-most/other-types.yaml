section: Expression Types, Binary Operation Expression
level: must
ruling: QONTINUI-R25.unlike
rule: Beside two numbers, `<=` takes only two strings. Any other pair is a type error.
defaults:
  returns: boolean
  error: [syntax, static, runtime]
  tolerates: [QONTINUI-R12.others, QONTINUI-R16.operands]
cases:
  - {name: strings-below, body: 'return "10" <= "9"', value: true, premises: [QONTINUI-R25.strings]}
  - {name: strings-equal, body: 'return "ab" <= "ab"', value: true, premises: [QONTINUI-R25.strings]}
  - {name: strings-above, body: 'return "b" <= "ab"', value: false, premises: [QONTINUI-R25.strings]}
  - {name: boolean-boolean, body: 'return true <= true', premises: [QONTINUI-R25.booleans-and-arrays]}
  - {name: boolean-string, body: 'return true <= "2"'}
  - {name: boolean-integer, body: 'return true <= 2'}
  - {name: boolean-double, body: 'return true <= 2.5'}
  - {name: boolean-array, body: 'return true <= [2]'}
  - {name: boolean-object, body: 'return true <= {"k": 2}'}
  - {name: string-boolean, body: 'return "7" <= true'}
  - {name: string-integer, body: 'return "7" <= 2'}
  - {name: string-double, body: 'return "7" <= 2.5'}
  - {name: string-array, body: 'return "7" <= [2]'}
  - {name: string-object, body: 'return "7" <= {"k": 2}'}
  - {name: integer-boolean, body: 'return 7 <= true'}
  - {name: integer-string, body: 'return 7 <= "2"'}
  - {name: integer-array, body: 'return 7 <= [2]'}
  - {name: integer-object, body: 'return 7 <= {"k": 2}'}
  - {name: double-boolean, body: 'return 7.5 <= true'}
  - {name: double-string, body: 'return 7.5 <= "2"'}
  - {name: double-array, body: 'return 7.5 <= [2]'}
  - {name: double-object, body: 'return 7.5 <= {"k": 2}'}
  - {name: array-boolean, body: 'return [7] <= true'}
  - {name: array-string, body: 'return [7] <= "2"'}
  - {name: array-integer, body: 'return [7] <= 2'}
  - {name: array-double, body: 'return [7] <= 2.5'}
  - {name: array-array, body: 'return [7] <= [2]', premises: [QONTINUI-R25.booleans-and-arrays]}
  - {name: array-object, body: 'return [7] <= {"k": 2}'}
  - {name: object-boolean, body: 'return {"k": 7} <= true'}
  - {name: object-string, body: 'return {"k": 7} <= "2"'}
  - {name: object-integer, body: 'return {"k": 7} <= 2'}
  - {name: object-double, body: 'return {"k": 7} <= 2.5'}
  - {name: object-array, body: 'return {"k": 7} <= [2]'}
  - {name: object-object, body: 'return {"k": 7} <= {"k": 2}'}
  - {name: null-integer, body: 'return null <= 2'}
  - {name: integer-null, body: 'return 7 <= null'}
  - {name: null-null, body: 'return null <= null'}
