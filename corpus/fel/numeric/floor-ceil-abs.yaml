section: Semantics 3.5.3 Numeric Functions
level: must
rule: floor and ceil give the nearest integer below and above, and abs drops the sign.
defaults:
  diagnostics: false
cases:
  - {name: floor, source: 'floor(2.9)', value: 2}
  - {name: floor-negative, source: 'floor(-2.1)', value: -3, note: Truncation gives -2.}
  - {name: floor-integer, source: 'floor(-2)', value: -2}
  - {name: floor-small-negative, source: 'floor(-0.001)', value: -1}
  - {name: floor-exact, source: 'floor(0.999999999999999999)', value: 0, note: As a float this is 1.}
  - {name: floor-large, source: 'floor(12345678901234567.8)', value: 12345678901234567}
  - {name: ceil, source: 'ceil(2.1)', value: 3}
  - {name: ceil-negative, source: 'ceil(-2.9)', value: -2}
  - {name: ceil-integer, source: 'ceil(2.0)', value: 2}
  - {name: ceil-to-zero, source: 'ceil(-0.5)', value: 0}
  - {name: ceil-exact, source: 'ceil(1.00000000000000001)', value: 2}
  - {name: abs-negative, source: 'abs(-2.5)', value: 2.5}
  - {name: abs-positive, source: 'abs(2.5)', value: 2.5}
  - {name: abs-zero, source: 'abs(0)', value: 0}
  - {name: abs-exact, source: 'abs(-123456789012345678)', value: 123456789012345678}
  - name: abs-of-an-array
    source: 'abs([-1])'
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    note: Only operators work element by element.
  - {name: ceil-past-32-bits, source: 'ceil(4294967296.5)', value: 4294967297}
  - {name: lowest-32-bit, source: 'abs(-2147483648)', value: 2147483648}
  - name: lowest-64-bit
    source: 'abs(-9223372036854775808)'
    value: 9223372036854775808
    digits: 18
    tolerates: [FEL-R29.digits]
  - name: past-64-bits
    source: '[floor(1e20), ceil(-1e20), round(1e20)]'
    value: [100000000000000000000, -100000000000000000000, 100000000000000000000]
