section: Expression Types, Binary Operation Expression
level: must
rule: '`+` gives the sum of two numbers.'
defaults:
  returns: double
cases:
  - {name: integer-integer, returns: integer, body: 'return 7 + 2', value: 9}
  - name: integer-double
    body: 'return 7 + 2.5'
    value: 9.5
    ruling: QONTINUI-R24.mixing
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: double-integer, body: 'return 7.5 + 2', value: 9.5, premises: [QONTINUI-R24.mixing]}
  - {name: double-double, body: 'return 7.5 + 2.5', value: 10.0}
  - {name: negative, returns: integer, body: 'return -7 + 2', value: -5}
  - name: beyond-32-bits
    returns: integer
    body: 'return 2147483647 + 1'
    value: 2147483648
    ruling: QONTINUI-R23.width
    readings: {32-bits: {one_of: [{error: [syntax, static, runtime]}, {value: -2147483648}, {value: 2147483648.0}]}}
  - {name: whole-doubles-stay-double, body: 'return 1.5 + 2.5', value: 4.0}
  - name: binary-fractions
    body: 'return 0.1 + 0.2'
    value: 0.30000000000000004
    note: decimal or single-precision arithmetic
