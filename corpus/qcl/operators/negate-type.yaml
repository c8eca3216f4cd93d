section: Operators
level: must
rule: Unary `-` makes no number of any other value.
ruling: QCL-R22.other-types
defaults:
  readings: {gives-nil: {value: null}}
cases:
  - {name: nil, source: '-nil', error: [syntax, static, runtime]}
  - {name: missing-path, source: '-@missing', error: [static, runtime]}
  - {name: bool, source: '-true', error: [syntax, static, runtime], note: Python and JavaScript give -1.}
  - {name: string, source: '-"5"', error: [syntax, static, runtime]}
  - {name: list, source: '-[5]', error: [syntax, static, runtime]}
  - {name: map, source: '-{}', error: [syntax, static, runtime]}
  - {name: twice-still-checks, source: '--@s', input: {s: a}, error: [static, runtime]}
