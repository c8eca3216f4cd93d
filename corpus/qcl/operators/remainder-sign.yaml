section: Operators
level: open
rule: A remainder has the sign of the dividend, for Floats too.
ruling: QCL-R25
cases:
  - {name: negative-dividend, source: '-7 % 3', value: -1, note: Python and Dart give 2.}
  - {name: negative-divisor, source: '7 % -3', value: 1}
  - {name: both-negative, source: '-7 % -3', value: -1}
  - {name: smallest-dividend, source: '-9223372036854775808 % 10', value: -8}
  - name: float-is-not-rounded-to-nearest
    source: '7.5 % 2.0'
    value: 1.5
    ruling: [QCL-R22, QCL-R25]
    note: IEEE 754's remainder gives -0.5.
  - {name: negative-float-dividend, source: '-7.5 % 2.0', value: -1.5}
  - {name: negative-float-divisor, source: '7.5 % -2.0', value: 1.5}
  - {name: negative-int-by-a-float, source: '-7 % 2.5', value: -2.0, ruling: [QCL-R22, QCL-R25]}
  - {name: negative-float-by-an-int, source: '-7.5 % 2', value: -1.5, ruling: [QCL-R22, QCL-R25]}
