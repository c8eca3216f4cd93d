section: Operators
level: open
rule: A zero divisor is an error for `/` and `%`, as an Int and as a Float.
ruling: QCL-R24
cases:
  - {name: int-quotient, source: '7 / 0', error: runtime}
  - {name: int-remainder, source: '7 % 0', error: runtime}
  - {name: zero-by-zero, source: '0 / 0', error: runtime}
  - {name: float-quotient, source: '7.5 / 0.0', error: runtime, note: JavaScript and Dart give infinity.}
  - {name: float-remainder, source: '7.5 % 0.0', error: runtime}
  - {name: int-by-float-quotient, source: '7 / 0.0', error: runtime}
  - {name: int-by-float-remainder, source: '7 % 0.0', error: runtime}
  - {name: float-by-int-quotient, source: '7.5 / 0', error: runtime}
  - {name: float-by-int-remainder, source: '7.5 % 0', error: runtime}
  - {name: negative-zero-quotient, source: '7.5 / -0.0', error: runtime}
  - {name: negative-zero-remainder, source: '7.5 % -0.0', error: runtime}
  - {name: from-the-context, source: '7 / @z', input: {z: 0}, error: runtime}
