section: Lexical Rules
level: must
rule: A backslash, `u` and exactly four hex digits stand for that code point.
ruling: QCL-R10.listed
cases:
  - {name: ascii, source: '"\u0042ob"', value: "Bob"}
  - {name: in-single-quotes, source: '''\u0042ob''', value: "Bob"}
  - {name: lower-case-digits, source: '"\u00af\ufa0a"', value: "\u00AF\uFA0A"}
  - {name: upper-case-digits, source: '"\u00AF\uFA0A"', value: "\u00AF\uFA0A"}
  - {name: every-digit, source: '"\u0123\u4567\u89ab\ucdef\uBCDE"', value: "\u0123\u4567\u89AB\uCDEF\uBCDE"}
  - {name: lowest, source: '"\u0000"', value: "\0"}
  - {name: highest, source: '"\uFFFF"', value: "\uFFFF"}
  - {name: below-the-surrogates, source: '"\uD7FF"', value: "\uD7FF"}
  - {name: above-the-surrogates, source: '"\uE000"', value: "\uE000"}
  - {name: fifth-digit-is-text, source: '"\u00421"', value: "B1"}
  - {name: quote-does-not-close, source: '"a\u0022b"', value: "a\"b", note: Java expands these before tokenising.}
  - {name: backslash-starts-no-escape, source: '"\u005Cn"', value: "\\n"}
  - {name: equals-the-raw-character, source: '"\u00e9" == "é"', value: true}
  - {name: no-digits, source: '"\u"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u"}, dropped: {value: "u"}}}
  - {name: one-digit, source: '"\u4"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u4"}, dropped: {value: "u4"}}}
  - {name: two-digits, source: '"\u42"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u42"}, dropped: {value: "u42"}}}
  - {name: three-digits, source: '"\u042"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u042"}, dropped: {value: "u042"}}}
  - {name: three-digits-then-text, source: '"\u042 and more"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u042 and more"}, dropped: {value: "u042 and more"}}}
  - {name: letter-past-f, source: '"\u004g"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u004g"}, dropped: {value: "u004g"}}, note: JavaScript's parseInt stops quietly.}
  - {name: capital-past-f, source: '"\uG042"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\uG042"}, dropped: {value: "uG042"}}}
  - {name: braces, source: '"\u{42}"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u{42}"}, dropped: {value: "u{42}"}, host: {value: "B"}}}
  - name: plus-sign
    source: '"\u+042"'
    error: syntax
    ruling: QCL-R10.unlisted
    readings: {kept: {value: "\\u+042"}, dropped: {value: "u+042"}}
    note: Rust's from_str_radix and Python's int take a sign.
  - {name: minus-sign, source: '"\u-000"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u-000"}, dropped: {value: "u-000"}}}
  - {name: blank, source: '"\u 042"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u 042"}, dropped: {value: "u 042"}}}
  - {name: underscore, source: '"\u0_42"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u0_42"}, dropped: {value: "u0_42"}}, note: Python's int takes it.}
  - {name: hex-prefix, source: '"\u0x42"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u0x42"}, dropped: {value: "u0x42"}}}
  - {name: fullwidth-digit, source: '"\u004２"', error: syntax, ruling: QCL-R10.unlisted,
     readings: {kept: {value: "\\u004２"}, dropped: {value: "u004２"}}}
