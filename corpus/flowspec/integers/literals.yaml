section: Integers
level: must
ruling: FLOWSPEC-R5.decimal
rule: An integer literal is an optional minus sign and one or more decimal digits.
cases:
  - {name: zero, expr: '0', value: 0}
  - {name: nine, expr: '9', value: 9}
  - {name: every-digit, expr: '1234567890', value: 1234567890}
  - {name: negative, expr: '-42', value: -42}
  - {name: negative-zero, expr: '-0', value: 0}
  - {name: leading-zero-is-not-octal, expr: '010', value: 10}
  - {name: leading-zero-before-nine, expr: '-009', value: -9}
  - {name: many-leading-zeros, expr: '0000000000000000000000001', value: 1}
  - {name: plus-sign, expr: '+1', accepted: false}
  - {name: sign-alone, expr: '-', accepted: false}
  - {name: fraction, expr: '1.5', accepted: false}
  - {name: exponent, expr: '1e3', accepted: false}
  - {name: hexadecimal, expr: '0x10', accepted: false}
  - {name: digit-separator, expr: '1_000', accepted: false}
  - {name: arabic-digit, expr: "\u0663", accepted: false, note: Accepts any Unicode digit}
