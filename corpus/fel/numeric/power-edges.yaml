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
  - {name: whole-exponent-keeps-every-digit, source: 'power(3, 50)', value: 717897987691852588770249}
  - name: small-base-inverted
    source: 'power(0.3, -50)'
    value: 139295556909853834633644234.46
    digits: 18
    note: The power underflowed nearly to 0 before it was inverted.
  - {name: small-base-overflows, source: 'power(0.1, -400)', value: null, diagnostics: true}
  - {name: fraction-underflow, source: 'power(10, -400.5)', value: 0}
  - {name: small-base-fraction-underflow, source: 'power(0.1, 400.5)', value: 0}
  - {name: small-base-fraction-overflow, source: 'power(0.1, -400.5)', value: null, diagnostics: true}
  - name: base-just-above-one
    source: 'power(1.000000049, 1300000000.5)'
    value: 4619104952088821279700000000
    digits: 15
    note: The logarithm lost its digits near 0.
  - name: base-just-below-one
    source: 'power(0.999999999999999953, -3970859125674410.5)'
    value: 1.2051817421208138030
    digits: 15
  - name: huge-negative-whole-exponent
    source: 'power(1.00000000000000003, -1e17)'
    value: 0.049787068367863945220
    digits: 15
