section: Expression Types, Binary Operation Expression
level: must
rule: '`%` gives the remainder of two numbers.'
defaults:
  returns: integer
cases:
  - {name: integer-integer, body: 'return 7 % 2', value: 1}
  - name: integer-double
    returns: double
    body: 'return 7 % 2.5'
    value: 2.0
    premises: [QONTINUI-R21.doubles, QONTINUI-R24.mixing]
  - name: double-integer
    returns: double
    body: 'return 7.5 % 2'
    value: 1.5
    premises: [QONTINUI-R21.doubles, QONTINUI-R24.mixing]
  - name: double-double
    returns: double
    body: 'return 7.5 % 2.0'
    value: 1.5
    ruling: QONTINUI-R21.doubles
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: exact, body: 'return 8 % 4', value: 0}
  - {name: small-dividend, body: 'return 3 % 5', value: 3}
  - {name: zero-dividend, body: 'return 0 % 5', value: 0}
  - name: fraction-of-a-divisor
    returns: double
    body: 'return 1.75 % 0.5'
    one_of: [{value: 0.25}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R21.doubles]
