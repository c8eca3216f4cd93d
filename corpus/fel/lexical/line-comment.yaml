section: Grammar 3.1 Whitespace and Comments
level: must
rule: Two slashes start a comment that runs to the next line feed or carriage return, or to the end of the source.
cases:
  - {name: to-end-of-source, source: '1 // one', accepted: true}
  - {name: empty-at-end, source: '1 //', accepted: true}
  - {name: empty-before-newline, source: "//\n1", accepted: true}
  - {name: one-character, source: "//x\n1", accepted: true}
  - {name: leading, source: "// one\n1", accepted: true}
  - {name: several, source: "// one\n// two\n1", accepted: true}
  - {name: ended-by-carriage-return, source: "// one\r1", accepted: true}
  - {name: ended-by-crlf, source: "// one\r\n1", accepted: true}
  - {name: holds-an-open-quote, source: "1 // it's", accepted: true}
  - {name: holds-a-block-opener, source: "// /*\n1", accepted: true}
  - {name: holds-non-ascii, source: '1 // é 😀', accepted: true}
  - {name: swallows-the-operand, source: '1 + // 2', accepted: false}
  - {name: not-ended-by-line-separator, source: "// one\u20281", accepted: false}
  - {name: not-ended-by-form-feed, source: "// one\u000C1", accepted: false}
  - {name: not-ended-by-block-closer, source: '// one */ 1', accepted: false}
  - {name: slashes-apart, source: '1 / / one', accepted: false}
  - {name: hash-is-no-comment, source: '1 # one', accepted: false}
