section: JSON Format Specification, Serialization Rules
level: must
rule: 'Numbers are written as in JSON: an optional minus, whole digits, an optional fraction and an optional exponent.'
defaults:
  returns: double
cases:
  - {name: zero, returns: integer, body: 'return 0', value: 0}
  - {name: nine, returns: integer, body: 'return 9', value: 9}
  - {name: two-digits, returns: integer, body: 'return 10', value: 10}
  - {name: every-digit, returns: integer, body: 'return 1234567890', value: 1234567890}
  - {name: nines-and-zeros, returns: integer, body: 'return 909', value: 909}
  - {name: negative, returns: integer, body: 'return -19', value: -19}
  - {name: fraction-of-zero, body: 'return 3.0', value: 3.0}
  - {name: fraction-of-nine, body: 'return 0.9', value: 0.9}
  - {name: long-fraction, body: 'return 12.0123456789', value: 12.0123456789}
  - {name: negative-fraction, body: 'return -0.25', value: -0.25}
  - {name: exponent, body: 'return 1e2', value: 100.0}
  - {name: capital-exponent, body: 'return 1E2', value: 100.0}
  - {name: exponent-with-plus, body: 'return 1e+2', value: 100.0}
  - {name: exponent-with-minus, body: 'return 25e-2', value: 0.25}
  - {name: exponent-of-zero, body: 'return 7e0', value: 7.0}
  - {name: exponent-of-nine, body: 'return 1e9', value: 1000000000.0}
  - {name: exponent-of-two-digits, body: 'return 1e10', value: 10000000000.0}
  - {name: exponent-with-leading-zeros, body: 'return 1e002', value: 100.0}
  - {name: zero-with-an-exponent, body: 'return 0e5', value: 0.0}
  - {name: all-parts, body: 'return -12.5E+1', value: -125.0}
