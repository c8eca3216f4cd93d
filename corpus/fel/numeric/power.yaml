section: Semantics 3.5.3 Numeric Functions
level: must
rule: power raises its first argument to the second.
defaults:
  diagnostics: false
cases:
  - {name: integers, source: 'power(3, 4)', value: 81}
  - {name: first-power, source: 'power(7, 1)', value: 7}
  - {name: zeroth-power, source: 'power(7, 0)', value: 1}
  - {name: zero-base, source: 'power(0, 3)', value: 0}
  - {name: negative-base-odd, source: 'power(-2, 3)', value: -8}
  - {name: negative-base-even, source: 'power(-2, 6)', value: 64}
  - {name: fraction-base, source: 'power(1.1, 3)', value: 1.331, note: Floats give 1.3310000000000004.}
  - {name: eighteen-digits, source: 'power(3, 37)', value: 450283905890997363}
  - {name: negative-exponent, source: 'power(2, -3)', value: 0.125}
  - {name: negative-exponent-is-decimal, source: 'power(10, -5)', value: 0.00001}
  - {name: negative-both, source: 'power(-2, -1)', value: -0.5}
  - {name: exponent-with-a-scale, source: 'power(-3, 2.0)', value: 9}
  - name: fraction-exponent
    source: 'power(9, 0.5)'
    value: 3
    digits: 10
    tolerates: [FEL-R41.inexact]
    note: The exponent was cut to an integer.
  - {name: fraction-exponent-above-one, source: 'power(4, 2.5)', value: 32, digits: 10, tolerates: [FEL-R41.inexact]}
  - {name: past-32-bits, source: 'power(2, 33)', value: 8589934592}
  - name: negative-exponent-to-eighteen-digits
    source: 'power(0.2, -25)'
    value: 298023223876953125
    note: A negative exponent went through a float.
