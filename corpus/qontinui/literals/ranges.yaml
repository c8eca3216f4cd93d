section: Expression Types, Literal Expression
level: open
ruling: QONTINUI-R13
rule: >-
  An integer is written without fraction or exponent and fits 64 signed bits. A double is any number that is finite in
  binary64.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: largest-integer, returns: integer, body: 'return 9223372036854775807', value: 9223372036854775807}
  - {name: smallest-integer, returns: integer, body: 'return -9223372036854775808', value: -9223372036854775808}
  - name: integer-past-53-bits
    returns: integer
    body: 'return 9007199254740993'
    value: 9007199254740993
    note: reading every number as a double
  - {name: minus-zero-integer, returns: integer, body: 'return -0', value: 0}
  - {name: integer-too-large, body: 'ui.log(9223372036854775808)', error: static}
  - {name: integer-too-small, body: 'ui.log(-9223372036854775809)', error: static}
  - {name: integer-with-a-point, body: 'ui.log(integer:1.0)', error: static}
  - {name: integer-with-an-exponent, body: 'ui.log(integer:1e2)', error: static}
  - {name: integer-with-a-capital-exponent, body: 'ui.log(integer:1E2)', error: static}
  - {name: double-without-a-point, returns: double, body: 'return double:2', value: 2.0}
  - {name: double-past-64-bits, returns: double, body: 'return double:100000000000000000000', value: 1.0e20}
  - {name: double-rounds-to-even, returns: double, body: 'return double:9007199254740993', value: 9007199254740992.0}
  - {name: largest-double, returns: double, body: 'return 1.7976931348623157e308', value: 1.7976931348623157e308}
  - {name: double-underflows, returns: double, body: 'return 1e-400', value: 0.0}
  - {name: double-too-large, body: 'ui.log(1e309)', error: static}
  - {name: double-too-small, body: 'ui.log(-1e309)', error: static}
