section: Operators
level: must
rule: A remainder has the sign of the dividend or of the divisor, or is never negative.
ruling: QCL-R25.sign
cases:
  - {name: negative-dividend, source: '-7 % 3', value: -1, readings: {floored: {value: 2}, euclidean: {value: 2}},
     note: Python and Dart give 2.}
  - {name: negative-divisor, source: '7 % -3', value: 1, readings: {floored: {value: -2}}}
  - {name: both-negative, source: '-7 % -3', value: -1, readings: {euclidean: {value: 2}}}
  - {name: smallest-dividend, source: '-9223372036854775808 % 10', value: -8,
     readings: {floored: {value: 2}, euclidean: {value: 2}}}
  - {name: float-is-not-rounded-to-nearest, source: '7.5 % 2.0', value: 1.5, ruling: QCL-R25.float-remainder,
     readings: {refused: {error: [syntax, static, runtime]}}, note: IEEE 754's remainder gives -0.5.}
  - {name: negative-float-dividend, source: '-7.5 % 2.0', value: -1.5, premises: [QCL-R25.float-remainder],
     readings: {floored: {value: 0.5}, euclidean: {value: 0.5}}}
  - {name: negative-float-divisor, source: '7.5 % -2.0', value: 1.5, premises: [QCL-R25.float-remainder],
     readings: {floored: {value: -0.5}}}
  - name: negative-int-by-a-float
    source: '-7 % 2.5'
    value: -2.0
    premises: [QCL-R25.float-remainder, QCL-R22.int-and-float]
    readings: {floored: {value: 0.5}, euclidean: {value: 0.5}}
  - name: negative-float-by-an-int
    source: '-7.5 % 2'
    value: -1.5
    premises: [QCL-R25.float-remainder, QCL-R22.int-and-float]
    readings: {floored: {value: 0.5}, euclidean: {value: 0.5}}
  - {name: one-rule-for-every-sign, source: '[-7 % 3, 7 % -3, -7 % -3]', value: [-1, 1, -1],
     readings: {floored: {value: [2, -2, -1]}, euclidean: {value: [2, 1, 2]}}}
