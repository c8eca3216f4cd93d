section: Lexical Rules
level: must
rule: >-
  An escape that the list lacks is refused, or stands for itself, or has its usual meaning. The NUL escape takes no
  further digits.
ruling: QCL-R10.unlisted
cases:
  - {name: slash, source: '"\/"', error: syntax, readings: {kept: {value: "\\/"}, dropped: {value: "/"}},
     note: JSON has it.}
  - {name: backspace, source: '"\b"', error: syntax,
     readings: {kept: {value: "\\b"}, dropped: {value: "b"}, host: {value: "\u0008"}}}
  - {name: form-feed, source: '"\f"', error: syntax,
     readings: {kept: {value: "\\f"}, dropped: {value: "f"}, host: {value: "\u000C"}}}
  - {name: vertical-tab, source: '"\v"', error: syntax,
     readings: {kept: {value: "\\v"}, dropped: {value: "v"}, host: {value: "\u000B"}}}
  - {name: bell, source: '"\a"', error: syntax,
     readings: {kept: {value: "\\a"}, dropped: {value: "a"}, host: {value: "\u0007"}}}
  - {name: hex-byte, source: '"\x41"', error: syntax,
     readings: {kept: {value: "\\x41"}, dropped: {value: "x41"}, host: {value: "A"}}}
  - {name: digit-one, source: '"\1"', error: syntax,
     readings: {kept: {value: "\\1"}, dropped: {value: "1"}, host: {value: "\u0001"}}}
  - {name: capital-n, source: '"\N"', error: syntax, readings: {kept: {value: "\\N"}, dropped: {value: "N"}}}
  - {name: capital-t, source: '"\T"', error: syntax, readings: {kept: {value: "\\T"}, dropped: {value: "T"}}}
  - {name: capital-r, source: '"\R"', error: syntax, readings: {kept: {value: "\\R"}, dropped: {value: "R"}}}
  - {name: capital-u, source: '"\U00000041"', error: syntax,
     readings: {kept: {value: "\\U00000041"}, dropped: {value: "U00000041"}, host: {value: "A"}}}
  - {name: space, source: '"\ "', error: syntax, readings: {kept: {value: "\\ "}, dropped: {value: " "}}}
  - {name: line-feed, source: "\"a\\\nb\"", error: syntax, tolerates: [QCL-R10.raw],
     readings: {kept: {value: "a\\\nb"}, dropped: {value: "a\nb"}, host: {value: "ab"}}}
  - {name: in-single-quotes, source: '''\q''', error: syntax, readings: {kept: {value: "\\q"}, dropped: {value: "q"}}}
  - {name: nul-then-a-digit, source: '"\01"', value: "\x001", ruling: QCL-R10.listed, note: C reads an octal escape.}
  - {name: non-ascii, source: '"\é"', error: syntax, readings: {kept: {value: "\\é"}, dropped: {value: "é"}}}
