section: Semantics 3.3 Operators
level: must
rule: Star and slash give the product and the quotient of two numbers. A quotient keeps its fraction.
defaults:
  diagnostics: false
cases:
  - {name: multiply, source: '6 * 7', value: 42}
  - {name: multiply-fractions, source: '1.5 * 0.25', value: 0.375}
  - {name: multiply-signs, source: '-3 * 4', value: -12}
  - {name: multiply-two-negatives, source: '-3 * -4', value: 12}
  - {name: multiply-by-zero, source: '-5 * 0', value: 0}
  - {name: past-32-bits, source: '65536 * 65536', value: 4294967296}
  - {name: divide, source: '42 / 6', value: 7}
  - {name: divide-keeps-the-fraction, source: '7 / 2', value: 3.5, note: Two integers were divided as integers.}
  - {name: divide-negative, source: '-7 / 2', value: -3.5}
  - {name: divide-by-negative, source: '1 / -8', value: -0.125}
  - {name: divide-by-a-fraction, source: '3 / 0.25', value: 12}
  - {name: divide-zero, source: '0 / 5', value: 0}
