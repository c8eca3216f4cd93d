section: Lexical Rules
level: must
rule: A backslash, `u` and exactly four hex digits stand for that code point.
ruling: QCL-R10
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
  - {name: no-digits, source: '"\u"', accepted: false}
  - {name: one-digit, source: '"\u4"', accepted: false}
  - {name: two-digits, source: '"\u42"', accepted: false}
  - {name: three-digits, source: '"\u042"', accepted: false}
  - {name: three-digits-then-text, source: '"\u042 and more"', accepted: false}
  - {name: letter-past-f, source: '"\u004g"', accepted: false, note: JavaScript's parseInt stops quietly.}
  - {name: capital-past-f, source: '"\uG042"', accepted: false}
  - {name: braces, source: '"\u{42}"', accepted: false}
  - name: plus-sign
    source: '"\u+042"'
    accepted: false
    note: Rust's from_str_radix and Python's int take a sign.
  - {name: minus-sign, source: '"\u-000"', accepted: false}
  - {name: blank, source: '"\u 042"', accepted: false}
  - {name: underscore, source: '"\u0_42"', accepted: false, note: Python's int takes it.}
  - {name: hex-prefix, source: '"\u0x42"', accepted: false}
  - {name: fullwidth-digit, source: '"\u004２"', accepted: false, tolerates: [QCL-R3]}
