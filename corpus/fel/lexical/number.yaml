section: Grammar 3.5 Number Literals
level: must
rule: A number is an integer without leading zeros, then perhaps a point with digits, then perhaps an exponent.
cases:
  - {name: zero, source: '0', accepted: true}
  - {name: one, source: '1', accepted: true}
  - {name: nine, source: '9', accepted: true}
  - {name: every-digit, source: '1234567890', accepted: true}
  - {name: nine-then-zero-and-nine, source: '909', accepted: true}
  - {name: negative, source: '-7', accepted: true}
  - {name: fraction-zero, source: '0.0', accepted: true}
  - {name: fraction-nine, source: '0.9', accepted: true}
  - {name: fraction-many, source: '12.0123456789', accepted: true}
  - {name: exponent-lower, source: '1e0', accepted: true}
  - {name: exponent-upper, source: '1E9', accepted: true}
  - {name: exponent-plus, source: '1e+2', accepted: true}
  - {name: exponent-minus, source: '1E-2', accepted: true}
  - {name: exponent-leading-zeros, source: '1e007', accepted: true}
  - {name: exponent-on-zero, source: '0e1', accepted: true}
  - {name: all-parts, source: '-12.50e-10', accepted: true}
  - {name: huge-exponent, source: '1e999', one_of: [{accepted: true}, {error: limit}], ruling: FEL-R9.parses}
  - {name: tiny-exponent, source: '1e-999', one_of: [{accepted: true}, {error: limit}], ruling: FEL-R9.parses}
  - name: exponent-past-64-bits
    source: '1e99999999999999999999'
    one_of: [{accepted: true}, {error: limit}]
    ruling: FEL-R9.parses
  - name: forty-digits
    source: '1234567890123456789012345678901234567890'
    one_of: [{accepted: true}, {error: limit}]
    ruling: FEL-R9.parses
  - name: forty-decimals
    source: '0.1234567890123456789012345678901234567890'
    one_of: [{accepted: true}, {error: limit}]
    ruling: FEL-R9.parses
  - {name: point-then-exponent-is-a-property, source: '1.e3', accepted: true, ruling: FEL-R8}
  - {name: leading-zero, source: '01', accepted: false, ruling: FEL-R8}
  - {name: two-zeros, source: '00', accepted: false, ruling: FEL-R8}
  - {name: leading-zero-negative, source: '-09', accepted: false, ruling: FEL-R8}
  - {name: leading-zero-before-a-fraction, source: '00.5', accepted: false, ruling: FEL-R8}
  - {name: no-fraction-digits, source: '1.', accepted: false, ruling: FEL-R8}
  - {name: no-integer-digits, source: '.5', accepted: false, ruling: FEL-R8}
  - {name: negative-no-integer-digits, source: '-.5', accepted: false, ruling: FEL-R8}
  - {name: plus-sign, source: '+1', accepted: false, ruling: FEL-R8}
  - {name: two-points, source: '1..2', accepted: false}
  - {name: two-fractions, source: '1.2.3', accepted: false}
  - {name: no-exponent-digits, source: '1e', accepted: false}
  - {name: sign-without-exponent-digits, source: '1e+', accepted: false}
  - {name: two-exponent-signs, source: '1e+-2', accepted: false}
  - {name: two-exponents, source: '1e2e3', accepted: false}
  - {name: fraction-in-exponent, source: '1e2.5', accepted: false}
  - {name: blank-before-exponent, source: '1 e2', accepted: false}
  - {name: blank-in-exponent, source: '1e 2', accepted: false}
  - {name: blank-after-exponent-sign, source: '1e- 2', accepted: false}
  - {name: blank-before-point, source: '1 .5', accepted: false}
  - {name: blank-after-point, source: '1. 5', accepted: false}
  - {name: hexadecimal, source: '0x1F', accepted: false}
  - {name: binary, source: '0b1', accepted: false}
  - {name: underscore, source: '1_000', accepted: false}
  - {name: comma, source: '1,000', accepted: false}
  - {name: suffix, source: '1f', accepted: false}
  - {name: arabic-digit, source: '٣', accepted: false, note: The host's isdigit takes Unicode digits.}
  - {name: arabic-digit-second, source: '1٣', accepted: false}
  - {name: full-width-fraction, source: '1.５', accepted: false}
  - {name: arabic-exponent, source: '1e٣', accepted: false}
  - {name: unicode-minus, source: '−1', accepted: false}
