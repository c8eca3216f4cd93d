section: Lexical Rules
level: must
rule: After `0x` or `0X`, one or more hex digits of either case make an Int.
cases:
  - {name: one-digit, source: '0x7', value: 7}
  - {name: capital-prefix, source: '0X1f', value: 31}
  - {name: zero, source: '0x0', value: 0}
  - {name: digits, source: '0x1234567890', value: 78187493520}
  - {name: lower-case, source: '0xabcdef', value: 11259375}
  - {name: upper-case, source: '0xABCDEF', value: 11259375}
  - {name: e-is-a-digit, source: '0x1e+2', value: 32}
  - {name: b-is-a-digit, source: '0x0b1', value: 177}
  - {name: then-minus, source: '0xa-1', value: 9}
  - {name: top-bit-of-32, source: '0xFFFFFFFF', value: 4294967295}
  - {name: largest, source: '0x7FFFFFFFFFFFFFFF', value: 9223372036854775807}
  - {name: padded, source: '0x00000000000000000010', value: 16}
  - {name: takes-no-fraction, source: '0x1.8', value: null, ruling: QCL-R9.fraction, note: It is index 8 of the Int 1.}
  - {name: no-digits, source: '0x', accepted: false}
  - {name: no-digits-capital, source: '0X', accepted: false}
  - {name: letter-past-f, source: '0x1g', accepted: false}
  - {name: capital-past-f, source: '0x1G', accepted: false}
  - {name: sign-after-the-prefix, source: '0x+1', accepted: false}
  - {name: prefix-needs-zero, source: '1x1', accepted: false}
  - {name: prefix-has-one-zero, source: '00x1', accepted: false}
  - {name: prefix-twice, source: '0x0x1', accepted: false}
  - {name: underscore, source: '0xF_F', accepted: false, tolerates: [QCL-R3.alphabet]}
