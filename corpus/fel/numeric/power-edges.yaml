section: Semantics 3.5.3 Numeric Functions
level: open
rule: >-
  Whole exponents use decimal arithmetic and others are good to 15 digits. Without a real, finite result it is an error.
ruling: FEL-R41
defaults:
  diagnostics: false
cases:
  - {name: zero-to-zero, source: 'power(0, 0)', value: 1}
  - {name: zero-to-negative, source: 'power(0, -1)', value: null, diagnostics: true}
  - {name: zero-to-a-fraction, source: 'power(0, 0.5)', value: 0}
  - {name: zero-to-a-negative-fraction, source: 'power(0, -0.5)', value: null, diagnostics: true}
  - {name: square-root, source: 'power(6.25, 0.5)', value: 2.5, digits: 15}
  - {name: irrational, source: 'power(2, 0.5)', value: 1.4142135623730950488, digits: 14}
  - {name: negative-fraction, source: 'power(4, -1.5)', value: 0.125, digits: 15}
  - {name: root-of-a-negative, source: 'power(-4, 0.5)', value: null, diagnostics: true}
  - {name: inexact-reciprocal, source: 'power(3, -1)', value: 0.3333333333333333333333333333, digits: 18}
  - {name: overflow, source: 'power(10, 29)', value: null, diagnostics: true}
  - {name: far-overflow, source: 'power(10, 400)', value: null, diagnostics: true}
  - {name: fraction-overflow, source: 'power(10, 30.5)', value: null, diagnostics: true}
  - {name: underflow, source: 'power(10, -400)', value: 0}
  - {name: small-base-underflows, source: 'power(0.1, 400)', value: 0}
  - {name: one-to-a-huge-power, source: 'power(1, 1e20)', value: 1}
  - {name: minus-one-to-a-huge-odd-power, source: 'power(-1, 10000000001)', value: -1}
