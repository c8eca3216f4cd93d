section: Operators
level: must
rule: A zero divisor never gives a finite number.
ruling: QCL-R24.float
cases:
  - {name: int-quotient, source: '7 / 0', error: [syntax, static, runtime], ruling: QCL-R24.int,
     readings: {ieee: {value: {$float: inf}}, gives-nil: {value: null}}}
  - {name: int-remainder, source: '7 % 0', error: [syntax, static, runtime], ruling: QCL-R24.int,
     readings: {ieee: {value: {$float: NaN}}, gives-nil: {value: null}}}
  - {name: zero-by-zero, source: '0 / 0', error: [syntax, static, runtime], ruling: QCL-R24.int,
     readings: {ieee: {value: {$float: NaN}}, gives-nil: {value: null}}}
  - {name: float-quotient, source: '7.5 / 0.0', error: [syntax, static, runtime],
     readings: {ieee: {value: {$float: inf}}, gives-nil: {value: null}}, note: JavaScript and Dart give infinity.}
  - {name: float-remainder, source: '7.5 % 0.0', error: [syntax, static, runtime], tolerates: [QCL-R25.float-remainder],
     readings: {ieee: {value: {$float: NaN}}, gives-nil: {value: null}}}
  - {name: int-by-float-quotient, source: '7 / 0.0', error: [syntax, static, runtime],
     tolerates: [QCL-R22.int-and-float], readings: {ieee: {value: {$float: inf}}, gives-nil: {value: null}}}
  - name: int-by-float-remainder
    source: '7 % 0.0'
    error: [syntax, static, runtime]
    tolerates: [QCL-R22.int-and-float, QCL-R25.float-remainder]
    readings: {ieee: {value: {$float: NaN}}, gives-nil: {value: null}}
  - {name: float-by-int-quotient, source: '7.5 / 0', error: [syntax, static, runtime],
     tolerates: [QCL-R22.int-and-float], readings: {ieee: {value: {$float: inf}}, gives-nil: {value: null}}}
  - name: float-by-int-remainder
    source: '7.5 % 0'
    error: [syntax, static, runtime]
    tolerates: [QCL-R22.int-and-float, QCL-R25.float-remainder]
    readings: {ieee: {value: {$float: NaN}}, gives-nil: {value: null}}
  - {name: negative-zero-quotient, source: '7.5 / -0.0', error: [syntax, static, runtime],
     readings: {ieee: {value: {$float: -inf}}, gives-nil: {value: null}}}
  - {name: negative-zero-remainder, source: '7.5 % -0.0', error: [syntax, static, runtime],
     tolerates: [QCL-R25.float-remainder], readings: {ieee: {value: {$float: NaN}}, gives-nil: {value: null}}}
  - {name: from-the-context, source: '7 / @z', input: {z: 0}, error: [static, runtime], ruling: QCL-R24.int,
     readings: {ieee: {value: {$float: inf}}, gives-nil: {value: null}}}
