section: Statement Types, Variable Declaration Statement
level: must
ruling: QONTINUI-R16.declared
rule: An initial value of another type than the variable is a type error, found before the run.
defaults:
  error: [syntax, static]
cases:
  - {name: string-for-boolean, body: 'boolean x = "7"'}
  - {name: integer-for-boolean, body: 'boolean x = 7'}
  - {name: double-for-boolean, body: 'boolean x = 7.5'}
  - {name: array-for-boolean, body: 'boolean x = [7]'}
  - {name: object-for-boolean, body: 'boolean x = {"k": 7}'}
  - {name: boolean-for-string, body: 'string x = true'}
  - {name: integer-for-string, body: 'string x = 7'}
  - {name: double-for-string, body: 'string x = 7.5'}
  - {name: array-for-string, body: 'string x = [7]'}
  - {name: object-for-string, body: 'string x = {"k": 7}'}
  - {name: boolean-for-integer, body: 'integer x = true'}
  - {name: string-for-integer, body: 'integer x = "7"'}
  - {name: double-for-integer, body: 'integer x = 7.5'}
  - {name: array-for-integer, body: 'integer x = [7]'}
  - {name: object-for-integer, body: 'integer x = {"k": 7}'}
  - {name: boolean-for-double, body: 'double x = true'}
  - {name: string-for-double, body: 'double x = "7"'}
  - {name: array-for-double, body: 'double x = [7]'}
  - {name: object-for-double, body: 'double x = {"k": 7}'}
  - {name: variable, body: 'string s = "a"; integer x = s'}
  - {name: parameter, parameters: string s, body: 'integer x = s', arguments: [a]}
  - name: comparison
    body: 'integer x = 1 < 2'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R17.known-operands]
  - {name: sum, body: 'boolean x = 1 + 2', error: [syntax, static, runtime], tolerates: [QONTINUI-R17.known-operands]}
  - name: sum-of-doubles
    body: 'integer x = 1.5 + 1.25'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R17.known-operands]
  - name: builder
    body: 'string x = new A().build()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R17.known-operands]
  - {name: whole-double, body: 'integer x = 2.0'}
