section: Lexical Rules
level: must
rule: A minus before a hexadecimal or octal literal negates it. Where it is part of the literal, so is a plus.
ruling: QCL-R7
cases:
  - {name: minus-hex, source: '-0x1F', value: -31, ruling: []}
  - {name: plus-hex, source: '+0X1F', value: 31, readings: {as-printed: {error: syntax}}}
  - {name: minus-octal, source: '-0O17', value: -15, ruling: []}
  - {name: plus-octal, source: '+0o17', value: 15, readings: {as-printed: {error: syntax}}}
  - {name: smallest-hex, source: '-0x8000000000000000', value: -9223372036854775808, ruling: [], premises: [QCL-R7]}
  - name: smallest-octal
    source: '-0o1000000000000000000000'
    value: -9223372036854775808
    ruling: []
    premises: [QCL-R7]
