section: Operators
level: open
rule: Unary `-` is an error on anything but a number.
ruling: QCL-R22
cases:
  - {name: nil, source: '-nil', error: runtime}
  - {name: missing-path, source: '-@missing', error: runtime}
  - {name: bool, source: '-true', error: runtime, note: Python and JavaScript give -1.}
  - {name: string, source: '-"5"', error: runtime}
  - {name: list, source: '-[5]', error: runtime}
  - {name: map, source: '-{}', error: runtime}
  - {name: twice-still-checks, source: '--@s', input: {s: a}, error: runtime}
