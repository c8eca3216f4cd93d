section: Grammar 7 Conformance
level: must
rule: >-
  Rule 3: blanks and comments change no result, except inside a string, where they are text.
defaults:
  diagnostics: false
cases:
  - {name: line-comment-is-not-division, source: '6 // 2', value: 6}
  - {name: code-resumes-after-line-feed, source: "1 // + 10\n+ 2", value: 3}
  - {name: code-resumes-after-carriage-return, source: "1 // + 10\r+ 3", value: 4}
  - {name: code-resumes-after-crlf, source: "1 // + 10\r\n+ 4", value: 5}
  - {name: block-is-not-greedy, source: '1 /* a */ + 2 /* b */ + 4', value: 7}
  - {name: block-after-star, source: '2 */* c */ 3', value: 6}
  - {name: block-after-slash, source: '6 / /* c */ 2', value: 3}
  - {name: line-comment-before-star, source: '6 //* c */ 2', value: 6}
  - {name: block-before-slash, source: '8 /* c *// 2', value: 4}
  - {name: newline-ends-nothing, source: "5\n- 2", value: 3}
  - {name: two-dashes-are-no-comment, source: '5 --2', value: 7}
  - {name: line-comment-in-a-string, source: "'a // b'", value: 'a // b'}
  - {name: block-comment-in-a-string, source: '"a /* b */ c"', value: 'a /* b */ c'}
  - {name: opener-and-closer-in-two-strings, source: "'/*' & '*/'", value: '/**/'}
  - {name: blanks-in-a-string, source: "'  a   b '", value: '  a   b '}
