section: Feature Flags
level: must
rule: Without `sem_arith`, dividing Ints always gives an Int next to the quotient, or always a Float.
ruling: QCL-R25.plain
defaults:
  features: []
cases:
  - {name: exact, source: '12 / 4', value: 3, readings: {always-float: {value: 3.0}}}
  - {name: floats-are-untouched, source: '7.0 / 2.0', value: 3.5, ruling: []}
  - {name: inexact, source: '7 / 2', value: 3,
     readings: {always-float: {value: 3.5}, exact-only: {error: [syntax, static, runtime]}}}
  - {name: below-one, source: '3 / 4', value: 0,
     readings: {always-float: {value: 0.75}, exact-only: {error: [syntax, static, runtime]}}}
  - name: negative-dividend
    source: '-7 / 2'
    value: -3
    readings:
      floored: {value: -4}
      euclidean: {value: -4}
      always-float: {value: -3.5}
      exact-only: {error: [syntax, static, runtime]}
    note: Python's // gives -4.
  - {name: negative-divisor, source: '7 / -2', value: -3,
     readings: {floored: {value: -4}, always-float: {value: -3.5}, exact-only: {error: [syntax, static, runtime]}}}
  - {name: both-negative, source: '-7 / -2', value: 3,
     readings: {euclidean: {value: 4}, always-float: {value: 3.5}, exact-only: {error: [syntax, static, runtime]}}}
  - name: past-53-bits
    source: '9223372036854775807 / 2'
    value: 4611686018427387903
    readings: {always-float: {value: 4.611686018427388e+18}, exact-only: {error: [syntax, static, runtime]}}
    note: Divided as floats, then truncated.
  - {name: from-the-context, source: '@a / @b', input: {a: 7, b: 2}, value: 3,
     readings: {always-float: {value: 3.5}, exact-only: {error: [static, runtime]}}}
  - {name: groups-from-the-left, source: '3 * 5 / 2', value: 7,
     readings: {always-float: {value: 7.5}, exact-only: {error: [syntax, static, runtime]}}}
  - {name: remainder-agrees, source: '-7 % 2', value: -1, ruling: QCL-R25.sign,
     readings: {floored: {value: 1}, euclidean: {value: 1}}}
  - {name: int-by-a-float, source: '7 / 2.0', value: 3.5, ruling: QCL-R22.int-and-float,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: zero-divisor, source: '7 / 0', error: [syntax, static, runtime], ruling: QCL-R24.int,
     readings: {ieee: {value: {$float: inf}}, gives-nil: {value: null}}}
  - name: overflow
    source: '-9223372036854775808 / -1'
    error: [syntax, static, runtime]
    ruling: QCL-R23.int
    premises: [QCL-R25.plain]
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
  - name: with-adv-arith
    source: '[12 / 4, -7 / 2]'
    features: [adv_arith]
    value: [3, -3]
    readings:
      floored: {value: [3, -4]}
      euclidean: {value: [3, -4]}
      always-float: {value: [3.0, -3.5]}
      exact-only: {error: [syntax, static, runtime]}
  - name: differs-from-sem-arith
    source: '[12 / 4, 7 / 2]'
    value: [3, 3]
    readings: {always-float: {value: [3.0, 3.5]}, exact-only: {error: [syntax, static, runtime]}}
    note: The feature ignored.
