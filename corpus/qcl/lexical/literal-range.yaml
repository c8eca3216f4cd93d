section: Lexical Rules
level: open
rule: >-
  An integer literal, with its own sign, must fit i64. A Float literal rounds to the nearest f64, which may be
  infinite.
ruling: QCL-R8
cases:
  - {name: one-past-the-largest, source: '9223372036854775808', accepted: false}
  - {name: plus-one-past-the-largest, source: '+9223372036854775808', accepted: false}
  - {name: one-below-the-smallest, source: '-9223372036854775809', accepted: false}
  - {name: wraps-to-one, source: '18446744073709551617', accepted: false}
  - {name: past-128-bits, source: '340282366920938463463374607431768211457', accepted: false}
  - {name: hex-top-bit, source: '0x8000000000000000', accepted: false}
  - {name: hex-all-ones, source: '0xFFFFFFFFFFFFFFFF', accepted: false}
  - {name: hex-below-the-smallest, source: '-0x8000000000000001', accepted: false}
  - {name: octal-top-bit, source: '0o1000000000000000000000', accepted: false}
  - {name: spaced-minus-is-not-its-own, source: '- 9223372036854775808', accepted: false}
  - {name: binary-minus-is-not-its-own, source: '0 -9223372036854775808', accepted: false}
  - {name: as-an-index, source: '@xs.9223372036854775808', accepted: false}
  - name: float-too-large
    source: '200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000.0'
    value: {$float: inf}
