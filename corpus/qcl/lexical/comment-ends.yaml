section: Lexical Rules
level: must
rule: >-
  A line comment ends with its line. Inside a block only openers and closers count, read left to right, and it must be
  closed.
ruling: QCL-R2.block
cases:
  - {name: lone-carriage-return, source: "8 // a\r+ 1", value: 8, ruling: QCL-R2.line,
     readings: {any-break: {value: 9}}}
  - {name: line-separator, source: "8 // a\u2028+ 1", value: 8, ruling: QCL-R2.line, readings: {any-break: {value: 9}},
     note: JavaScript's dot stops here.}
  - {name: unclosed, source: '8 /* a', accepted: false}
  - {name: unclosed-at-once, source: '8 /*', accepted: false}
  - {name: unclosed-after-a-star, source: '8 /* a *', accepted: false}
  - {name: unclosed-outer, source: '8 /* a /* b */', accepted: false}
  - {name: opener-shares-no-star, source: '8 /*/', accepted: false}
  - {name: slash-after-the-opener, source: '8 /*/ + 2 */ + 1', value: 9}
  - {name: inner-opener-shares-no-star, source: '8 /* /*/ */ + 2 */ + 1', value: 9}
  - {name: line-comment-inside, source: '8 /* // */ + 1', value: 9}
  - {name: openers-and-closers-touching, source: '8 /*/**/*/ + 1', value: 9}
  - {name: quote-inside, source: '8 /* " */ + 1', value: 9}
  - name: inner-opener-lends-no-star
    source: '8 /* /*/'
    accepted: false
    note: An inner opener that is never closed, read again as text.
  - {name: next-line, source: "8 // a\u0085+ 1", value: 8, ruling: QCL-R2.line, readings: {any-break: {value: 9}}}
  - {name: paragraph-separator, source: "8 // a\u2029+ 1", value: 8, ruling: QCL-R2.line,
     readings: {any-break: {value: 9}}}
