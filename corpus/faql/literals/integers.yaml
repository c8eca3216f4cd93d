section: Grammar (EBNF)
level: open
ruling: FAQL-R6
rule: >-
  An integer literal is ASCII digits worth at most 2^63-1, and `null` is a literal. There are no others beside strings
  and booleans.
cases:
  - {name: null-equals-itself, condition: 'null == null', holds: true}
  - {name: null-equals-a-missing-prop, condition: 'null == prop("gone") as int', holds: true}
  - {name: null-is-not-false, condition: 'null == false', holds: false}
  - {name: leading-zero-is-not-octal, condition: '010 == 10', holds: true}
  - {name: leading-zero-before-nine, condition: '09 == 9', holds: true}
  - {name: many-leading-zeros, condition: '0000000000000000000000001 == 1', holds: true, note: Judges the range by the number of digits}
  - {name: one-above-the-largest, condition: '9223372036854775808 > 0', accepted: false}
  - {name: smallest-has-no-literal, condition: '-9223372036854775808 < 0', accepted: false}
  - {name: two-to-the-64, condition: '18446744073709551616 > 0', accepted: false}
  - {name: fraction, condition: '1.5 > 1', accepted: false}
  - {name: whole-fraction, condition: '1.0 == 1', accepted: false}
  - {name: trailing-point, condition: '1. == 1', accepted: false}
  - {name: leading-point, condition: '.5 < 1', accepted: false}
  - {name: exponent, condition: '1e3 == 1000', accepted: false}
  - {name: hexadecimal, condition: '0x10 == 16', accepted: false}
  - {name: digit-separator, condition: '1_000 == 1000', accepted: false}
  - {name: arabic-digit, condition: "\u0663 == 3", accepted: false, note: Accepts any Unicode digit}
  - {name: later-fullwidth-digit, condition: "1\uFF10 == 10", accepted: false}
  - {name: list, condition: '[1] == [1]', accepted: false}
