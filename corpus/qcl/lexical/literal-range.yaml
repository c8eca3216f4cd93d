section: Lexical Rules
level: must
rule: >-
  An integer literal past i64 is never an Int of another value, and a Float literal past f64 is infinite, zero or
  refused.
ruling: QCL-R8.int-range
cases:
  - {name: one-past-the-largest, source: '9223372036854775808', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: 9.223372036854776e+18}}}
  - {name: plus-one-past-the-largest, source: '+9223372036854775808', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: 9.223372036854776e+18}}}
  - {name: one-below-the-smallest, source: '-9223372036854775809', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: -9.223372036854776e+18}}}
  - {name: wraps-to-one, source: '18446744073709551617', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: 1.8446744073709552e+19}}}
  - {name: past-128-bits, source: '340282366920938463463374607431768211457', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: 3.402823669209385e+38}}}
  - name: hex-top-bit
    source: '0x8000000000000000'
    error: syntax
    readings:
      later: {error: [runtime, static]}
      float: {value: 9.223372036854776e+18}
      bits: {value: -9223372036854775808}
  - {name: hex-all-ones, source: '0xFFFFFFFFFFFFFFFF', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: 1.8446744073709552e+19}, bits: {value: -1}}}
  - name: hex-below-the-smallest
    source: '-0x8000000000000001'
    error: syntax
    readings:
      later: {error: [runtime, static]}
      float: {value: -9.223372036854776e+18}
      bits: {value: 9223372036854775807}
  - name: octal-top-bit
    source: '0o1000000000000000000000'
    error: syntax
    readings:
      later: {error: [runtime, static]}
      float: {value: 9.223372036854776e+18}
      bits: {value: -9223372036854775808}
  - name: spaced-minus-is-not-its-own
    source: '- 9223372036854775808'
    error: syntax
    readings:
      later: {error: [runtime, static]}
      float: {value: -9.223372036854776e+18}
      negated: {value: -9223372036854775808}
  - name: binary-minus-is-not-its-own
    source: '0 -9223372036854775808'
    error: syntax
    readings:
      later: {error: [runtime, static]}
      float: {value: -9.223372036854776e+18}
      negated: {value: -9223372036854775808}
  - {name: as-an-index, source: '@xs.9223372036854775808', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: null}}}
  - {name: float-too-large, sizes: 308, source: '2<<0>>.0', value: {$float: inf}, ruling: QCL-R8.float-range,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: float-too-small, sizes: 330, source: '0.<<0>>1', value: 0.0, ruling: QCL-R8.float-range,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: largest-power-of-ten, sizes: 308, source: '1<<0>>.0', value: 1.0e+308, ruling: []}
  - name: does-not-grow
    source: '9223372036854775809 % 10'
    error: syntax
    readings: {later: {error: [runtime, static]}, float: {value: 8.0}}
    note: The last digit tells an unbounded Int from a Float.
  - {name: hex-does-not-grow, source: '0x10000000000000001 % 10', error: syntax,
     readings: {later: {error: [runtime, static]}, float: {value: 6.0}}}
