section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R25
rule: Beside two numbers, `>` takes only two strings. Any other known pair is a static error.
defaults:
  returns: boolean
cases:
  - {name: strings-below, body: 'return "10" > "9"', value: false}
  - {name: strings-equal, body: 'return "ab" > "ab"', value: false}
  - {name: strings-above, body: 'return "b" > "ab"', value: true}
  - {name: boolean-boolean, body: 'return true > true', error: static}
  - {name: boolean-string, body: 'return true > "2"', error: static}
  - {name: boolean-integer, body: 'return true > 2', error: static}
  - {name: boolean-double, body: 'return true > 2.5', error: static}
  - {name: boolean-array, body: 'return true > [2]', error: static}
  - {name: boolean-object, body: 'return true > {"k": 2}', error: static}
  - {name: string-boolean, body: 'return "7" > true', error: static}
  - {name: string-integer, body: 'return "7" > 2', error: static}
  - {name: string-double, body: 'return "7" > 2.5', error: static}
  - {name: string-array, body: 'return "7" > [2]', error: static}
  - {name: string-object, body: 'return "7" > {"k": 2}', error: static}
  - {name: integer-boolean, body: 'return 7 > true', error: static}
  - {name: integer-string, body: 'return 7 > "2"', error: static}
  - {name: integer-array, body: 'return 7 > [2]', error: static}
  - {name: integer-object, body: 'return 7 > {"k": 2}', error: static}
  - {name: double-boolean, body: 'return 7.5 > true', error: static}
  - {name: double-string, body: 'return 7.5 > "2"', error: static}
  - {name: double-array, body: 'return 7.5 > [2]', error: static}
  - {name: double-object, body: 'return 7.5 > {"k": 2}', error: static}
  - {name: array-boolean, body: 'return [7] > true', error: static}
  - {name: array-string, body: 'return [7] > "2"', error: static}
  - {name: array-integer, body: 'return [7] > 2', error: static}
  - {name: array-double, body: 'return [7] > 2.5', error: static}
  - {name: array-array, body: 'return [7] > [2]', error: static}
  - {name: array-object, body: 'return [7] > {"k": 2}', error: static}
  - {name: object-boolean, body: 'return {"k": 7} > true', error: static}
  - {name: object-string, body: 'return {"k": 7} > "2"', error: static}
  - {name: object-integer, body: 'return {"k": 7} > 2', error: static}
  - {name: object-double, body: 'return {"k": 7} > 2.5', error: static}
  - {name: object-array, body: 'return {"k": 7} > [2]', error: static}
  - {name: object-object, body: 'return {"k": 7} > {"k": 2}', error: static}
  - {name: null-integer, body: 'return null > 2', error: static}
  - {name: integer-null, body: 'return 7 > null', error: static}
  - {name: null-null, body: 'return null > null', error: static}
