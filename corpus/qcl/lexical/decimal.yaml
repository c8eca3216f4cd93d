section: Lexical Rules
level: must
rule: A run of the digits 0 to 9 is a decimal Int, exact over all of i64.
cases:
  - {name: zero, source: '0', value: 0}
  - {name: nine, source: '9', value: 9}
  - {name: every-digit, source: '1234567890', value: 1234567890}
  - {name: leading-zero, source: '010', value: 10, ruling: QCL-R8.leading-zeros, note: C reads octal.}
  - {name: leading-zeros-and-a-nine, source: '0089', value: 89, ruling: QCL-R8.leading-zeros}
  - {name: only-zeros, source: '000', value: 0, ruling: QCL-R8.leading-zeros}
  - {name: more-zeros-than-i64-has-digits, source: '000000000000000000000012', value: 12, ruling: QCL-R8.leading-zeros}
  - {name: past-32-bits, source: '4294967297', value: 4294967297}
  - {name: past-53-bits, source: '9007199254740993', value: 9007199254740993, note: Integers kept as floats.}
  - {name: largest, source: '9223372036854775807', value: 9223372036854775807}
  - name: smallest
    source: '-9223372036854775808'
    value: -9223372036854775808
    note: The digits read before the sign is applied.
  - {name: underscore, source: '1_000', accepted: false, tolerates: [QCL-R3.alphabet], note: Python's int takes it.}
  - {name: suffix, source: '1L', accepted: false}
  - {name: binary-prefix, source: '0b11', accepted: false}
  - name: arabic-indic-digit
    source: '1٣'
    accepted: false
    tolerates: [QCL-R3.alphabet]
    note: Python's \d and int take it.
  - {name: fullwidth-digit-in-a-fraction, source: '1.5２', accepted: false, tolerates: [QCL-R3.alphabet]}
