section: Statement Types, Return Statement
level: must
ruling: QONTINUI-R16.declared
rule: A returned value of another type than the function's is a type error, found before the run.
defaults:
  returns: integer
  error: [syntax, static]
cases:
  - {name: string-for-integer, body: 'return "1"'}
  - {name: boolean-for-integer, body: 'return true'}
  - {name: fraction-for-integer, body: 'return 1.5'}
  - {name: integer-for-boolean, returns: boolean, body: 'return 1'}
  - {name: integer-for-string, returns: string, body: 'return 1'}
  - {name: string-for-double, returns: double, body: 'return "1.5"'}
  - {name: from-a-block, body: 'if true { return "a" } return 1'}
  - {name: type-of-its-own-function, program: 'string f() { return 1 }', body: 'return 1'}
  - {name: integer-for-array, returns: array, body: 'return 1'}
  - {name: from-a-loop, body: 'for x in [1] { return "a" } return 1'}
  - {name: after-a-good-one, body: 'if true { return 1 } return "a"'}
