section: Expression Types, Literal Expression
level: must
rule: >-
  An integer is written without fraction or exponent and fits 64 signed bits. A double is any number that is finite in
  binary64.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - name: largest-integer
    returns: integer
    body: 'return 9223372036854775807'
    value: 9223372036854775807
    premises: [QONTINUI-R23.width]
  - name: smallest-integer
    returns: integer
    body: 'return -9223372036854775808'
    value: -9223372036854775808
    premises: [QONTINUI-R23.width]
  - name: integer-past-53-bits
    returns: integer
    body: 'return 9007199254740993'
    value: 9007199254740993
    ruling: QONTINUI-R23.width
    readings:
      32-bits: {one_of: [{error: [syntax, static, runtime]}, {value: 1}]}
      53-bits: {one_of: [{error: [syntax, static, runtime]}, {value: 9007199254740992}, {value: 9007199254740992.0}]}
  - {name: minus-zero-integer, returns: integer, body: 'return -0', value: 0}
  - name: integer-too-large
    body: 'integer x = 9223372036854775808'
    error: [syntax, static]
    ruling: QONTINUI-R13.integer-range
    readings: {unbounded: {value: null}, rounded: {value: null}, when-reached: {error: runtime}}
  - name: integer-too-small
    body: 'integer x = -9223372036854775809'
    error: [syntax, static]
    ruling: QONTINUI-R13.integer-range
    readings: {unbounded: {value: null}, rounded: {value: null}, when-reached: {error: runtime}}
  - name: integer-with-a-point
    body: 'ui.log(integer:1.0)'
    error: [syntax, static]
    ruling: QONTINUI-R13.spelling
    readings: {by-value: {value: null, calls: 'ui.log(1)'}}
  - name: integer-with-an-exponent
    body: 'ui.log(integer:1e2)'
    error: [syntax, static]
    ruling: QONTINUI-R13.spelling
    readings: {by-value: {value: null, calls: 'ui.log(100)'}}
  - name: integer-with-a-capital-exponent
    body: 'ui.log(integer:1E2)'
    error: [syntax, static]
    ruling: QONTINUI-R13.spelling
    readings: {by-value: {value: null, calls: 'ui.log(100)'}}
  - name: double-without-a-point
    returns: double
    body: 'return double:2'
    value: 2.0
    ruling: QONTINUI-R13.whole-double
    readings: {refused: {error: [syntax, static]}, as-written: {value: 2}}
  - name: double-past-64-bits
    returns: double
    body: 'return double:100000000000000000000'
    value: 1.0e20
    ruling: QONTINUI-R13.whole-double
    readings: {refused: {error: [syntax, static]}}
  - name: double-rounds-to-even
    returns: double
    body: 'return double:9007199254740993'
    value: 9007199254740992.0
    ruling: QONTINUI-R13.whole-double
    readings: {refused: {error: [syntax, static]}, as-written: {value: 9007199254740993}}
  - {name: largest-double, returns: double, body: 'return 1.7976931348623157e308', value: 1.7976931348623157e308}
  - name: double-underflows
    returns: double
    body: 'return 1e-400'
    value: 0.0
    ruling: QONTINUI-R13.double-range
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: double-too-large
    body: 'ui.log(1e309)'
    error: [syntax, static]
    ruling: QONTINUI-R13.double-range
    readings: {infinite: {value: null}, refused: {error: runtime}}
  - name: double-too-small
    body: 'ui.log(-1e309)'
    error: [syntax, static]
    ruling: QONTINUI-R13.double-range
    readings: {infinite: {value: null}, refused: {error: runtime}}
  - name: double-without-a-point-divides-as-one
    returns: double
    body: 'return double:7 / double:2'
    one_of: [{value: 3.5}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R13.whole-double]
  - name: double-without-a-point-as-an-argument
    body: 'ui.log(double:2)'
    value: null
    calls: 'ui.log(2.0)'
    ruling: QONTINUI-R13.whole-double
    readings: {refused: {error: [syntax, static]}, as-written: {value: null, calls: 'ui.log(2)'}}
  - {name: largest-of-32-bits, returns: integer, body: 'return 2147483647', value: 2147483647}
  - {name: smallest-of-32-bits, returns: integer, body: 'return -2147483648', value: -2147483648}
