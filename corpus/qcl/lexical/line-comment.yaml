section: Lexical Rules
level: must
rule: Two slashes start a comment that runs to the end of its line.
cases:
  - {name: at-the-end, source: '8 // eight', value: 8}
  - {name: ended-by-a-line-feed, source: "8 // eight\n+ 1", value: 9}
  - {name: ended-by-crlf, source: "8 // eight\r\n+ 1", value: 9}
  - {name: first, source: "// eight\n8", value: 8}
  - {name: empty, source: "8 //\n+ 1", value: 9}
  - {name: empty-at-the-end, source: '8 //', value: 8}
  - {name: several, source: "// a\n// b\n8 // c\n// d\n", value: 8}
  - {name: not-floor-division, source: '8//2', value: 8}
  - {name: three-slashes, source: '8 /// 2', value: 8}
  - {name: after-an-operator, source: "8 + // one\n1", value: 9}
  - {name: touching-a-word, source: 'word// rest', value: "word"}
  - {name: holds-a-quote, source: "8 // it's \"open\n+ 1", value: 9}
  - {name: holds-a-block-opener, source: "8 // /*\n+ 1", value: 9}
  - {name: holds-non-ascii, source: "8 // é世😀\n+ 1", value: 9}
  - {name: backslash-does-not-continue, source: "8 // a\\\n+ 1", value: 9}
  - {name: not-inside-a-string, source: '"http://a"', value: "http://a"}
  - {name: hides-an-operand, source: '8 + // 1', accepted: false}
  - {name: hash-is-no-comment, source: '8 # eight', accepted: false}
