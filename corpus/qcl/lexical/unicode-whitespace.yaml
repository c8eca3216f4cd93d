section: Lexical Rules
level: open
rule: Whitespace is exactly the characters with Unicode's White_Space property.
ruling: QCL-R1
cases:
  - {name: vertical-tab, source: "4\u000B+ 1", value: 5, note: Rust's is_ascii_whitespace leaves it out.}
  - {name: form-feed, source: "4\u000C+ 1", value: 5}
  - {name: next-line, source: "4\u0085+ 1", value: 5, note: JavaScript's \s leaves it out.}
  - {name: no-break-space, source: "4\u00A0+ 1", value: 5}
  - {name: ogham-space, source: "4\u1680+ 1", value: 5}
  - {name: en-quad, source: "4\u2000+ 1", value: 5}
  - {name: hair-space, source: "4\u200A+ 1", value: 5}
  - {name: line-and-paragraph-separators, source: "4\u2028+\u20291", value: 5}
  - {name: narrow-and-mathematical-spaces, source: "4\u202F+\u205F1", value: 5}
  - {name: ideographic-space, source: "\u30004 + 1\u3000", value: 5}
  - {name: ends-a-word, source: "a\u00A0== \"a\"", value: true}
  - {name: byte-order-mark, source: "\uFEFF4", accepted: false, note: JavaScript's \s and trim take it.}
  - {name: zero-width-space, source: "4\u200B+ 1", accepted: false}
  - {name: file-separator, source: "4\u001C+ 1", accepted: false, note: Python's isspace takes it.}
  - {name: mongolian-vowel-separator, source: "4\u180E+ 1", accepted: false}
  - {name: backspace, source: "4\u0008+ 1", accepted: false, note: Java's trim takes everything up to the space.}
  - {name: nul, source: "4\u0000", accepted: false, note: A C string ends here.}
