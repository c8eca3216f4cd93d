section: Statement Types, Assignment Statement
level: must
ruling: QONTINUI-R16.declared
rule: Assigning a value of another type than the declared one is a type error, found before the run.
defaults:
  error: [syntax, static]
cases:
  - {name: string-for-integer, body: 'integer x = 1; x = "a"'}
  - {name: boolean-for-integer, body: 'integer x = 1; x = true', note: in Python a boolean is an integer}
  - {name: fraction-for-integer, body: 'integer x = 1; x = 1.5'}
  - {name: integer-for-boolean, body: 'boolean x = true; x = 1'}
  - {name: integer-for-string, body: 'string x = "a"; x = 1'}
  - {name: string-for-double, body: 'double x = 1.5; x = "1.5"'}
  - {name: first-value, body: 'integer x; x = "a"'}
  - {name: outer-variable, body: 'integer x = 1; if true { x = "a" }'}
  - {name: type-of-the-inner-variable, body: 'integer x = 1; if true { string x = "a"; x = 2 }'}
  - {name: type-of-the-outer-variable-again, body: 'integer x = 1; if true { string x = "a" } x = "b"'}
  - name: parameter-keeps-its-type
    parameters: integer n
    body: 'n = "a"'
    arguments: [1]
    tolerates: [QONTINUI-R31.parameter]
  - {name: integer-for-array, body: 'array x = [1]; x = 1'}
  - {name: after-a-good-assignment, body: 'integer x; x = 1; x = "a"'}
