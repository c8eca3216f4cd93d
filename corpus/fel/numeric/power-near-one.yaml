section: Semantics 3.5.3 Numeric Functions
level: must
rule: A fractional power of a base close to 1 is at least as exact as a binary float makes it.
cases:
  - name: small-exponent
    source: 'power(1.00000002, 2.5)'
    value: 1.00000005000000075
    diagnostics: false
    digits: 13
    tolerates: [FEL-R41.inexact, FEL-R29.digits]
  - name: large-exponent
    source: 'abs(power(1.0000000298023223876953125, 2000000000.5) / 7.69073668918e25 - 1) < 0.0000002'
    one_of: [{value: true, diagnostics: false}, {value: null, diagnostics: true}, {error: limit}]
    tolerates: [FEL-R41.inexact, FEL-R29.digits, FEL-R18]
    note: The base is 1 + 2^-25, which a float holds exactly. Cutting it to 18 digits moves the result by 1e-8.
