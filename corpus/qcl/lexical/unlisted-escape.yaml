section: Lexical Rules
level: open
rule: An escape that the list lacks is a syntax error, and the NUL escape takes no further digits.
ruling: QCL-R10
cases:
  - {name: slash, source: '"\/"', accepted: false, note: JSON has it.}
  - {name: backspace, source: '"\b"', accepted: false}
  - {name: form-feed, source: '"\f"', accepted: false}
  - {name: vertical-tab, source: '"\v"', accepted: false}
  - {name: bell, source: '"\a"', accepted: false}
  - {name: hex-byte, source: '"\x41"', accepted: false}
  - {name: digit-one, source: '"\1"', accepted: false}
  - {name: capital-n, source: '"\N"', accepted: false}
  - {name: capital-t, source: '"\T"', accepted: false}
  - {name: capital-r, source: '"\R"', accepted: false}
  - {name: capital-u, source: '"\U00000041"', accepted: false}
  - {name: space, source: '"\ "', accepted: false}
  - {name: line-feed, source: "\"a\\\nb\"", accepted: false}
  - {name: in-single-quotes, source: '''\q''', accepted: false}
  - {name: nul-then-a-digit, source: '"\01"', value: "\x001", note: C reads an octal escape.}
  - {name: non-ascii, source: '"\é"', accepted: false}
