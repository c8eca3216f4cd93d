section: Lexical Rules
level: must
rule: Any other blank or control character between tokens is ignored or refused.
ruling: QCL-R1.characters
cases:
  - {name: vertical-tab, source: "4\u000B+ 1", value: 5, readings: {narrower: {error: syntax}},
     note: Rust's is_ascii_whitespace leaves it out.}
  - {name: form-feed, source: "4\u000C+ 1", value: 5, readings: {narrower: {error: syntax}}}
  - {name: next-line, source: "4\u0085+ 1", value: 5, readings: {narrower: {error: syntax}},
     note: JavaScript's \s leaves it out.}
  - {name: no-break-space, source: "4\u00A0+ 1", value: 5, readings: {narrower: {error: syntax}}}
  - {name: ogham-space, source: "4\u1680+ 1", value: 5, readings: {narrower: {error: syntax}}}
  - {name: en-quad, source: "4\u2000+ 1", value: 5, readings: {narrower: {error: syntax}}}
  - {name: hair-space, source: "4\u200A+ 1", value: 5, readings: {narrower: {error: syntax}}}
  - {name: line-and-paragraph-separators, source: "4\u2028+\u20291", value: 5, readings: {narrower: {error: syntax}}}
  - {name: narrow-and-mathematical-spaces, source: "4\u202F+\u205F1", value: 5, readings: {narrower: {error: syntax}}}
  - {name: ideographic-space, source: "\u30004 + 1\u3000", value: 5, readings: {narrower: {error: syntax}}}
  - {name: ends-a-word, source: "a\u00A0== \"a\"", value: true,
     readings: {narrower: {one_of: [{error: syntax}, {value: false}]}}}
  - {name: byte-order-mark, source: "\uFEFF4", error: syntax,
     readings: {wider: {one_of: [{value: 4}, {value: "\uFEFF4"}]}}, note: JavaScript's \s and trim take it.}
  - {name: zero-width-space, source: "4\u200B+ 1", error: syntax, readings: {wider: {value: 5}}}
  - {name: file-separator, source: "4\u001C+ 1", error: syntax, readings: {wider: {value: 5}},
     note: Python's isspace takes it.}
  - {name: mongolian-vowel-separator, source: "4\u180E+ 1", error: syntax, readings: {wider: {value: 5}}}
  - {name: backspace, source: "4\u0008+ 1", error: syntax, readings: {wider: {value: 5}},
     note: Java's trim takes everything up to the space.}
  - {name: nul, source: "4\u0000", error: syntax, readings: {wider: {value: 4}}}
