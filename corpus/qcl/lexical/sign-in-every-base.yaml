section: Lexical Rules
level: must
rule: Hexadecimal and octal literals take a sign, as decimal ones do.
ruling: QCL-R7
cases:
  - {name: minus-hex, source: '-0x1F', value: -31}
  - {name: plus-hex, source: '+0X1F', value: 31}
  - {name: minus-octal, source: '-0O17', value: -15}
  - {name: plus-octal, source: '+0o17', value: 15}
  - {name: smallest-hex, source: '-0x8000000000000000', value: -9223372036854775808}
  - {name: smallest-octal, source: '-0o1000000000000000000000', value: -9223372036854775808}
