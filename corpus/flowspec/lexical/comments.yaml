section: Comments
level: must
ruling: FLOWSPEC-R1.comments
rule: >-
  `//` comments out the rest of a line. `/* */` comments may span lines and nest, and an unclosed one runs to the end of
  the file.
cases:
  - {name: line, expr: "1 // + 2\n+ 4", value: 5}
  - {name: line-ends-with-the-text, expr: '1 // + 2', value: 1}
  - {name: line-is-empty, expr: "1 //\n+ 4", value: 5}
  - {name: line-is-no-division, expr: '8 //2', value: 8, note: Reads the floor division of Python}
  - {name: line-ends-at-crlf, expr: "1 // one\r\n+ 4", value: 5}
  - {name: line-holds-any-text, expr: "1 // \"\u00E9\U0001F600\\\n+ 4", value: 5}
  - {name: block, expr: '1 /* + 2 */ + 4', value: 5}
  - {name: block-is-empty, expr: '1 /**/ + 4', value: 5}
  - {name: block-spans-lines, expr: "1 /* + 2\n+ 3\n*/ + 4", value: 5}
  - {name: block-of-stars, expr: '1 /***/ + /** a * b **/ 4', value: 5}
  - {name: block-holds-a-slash-and-a-quote, expr: "1 /* a / \"b \U0001F600 */ + 4", value: 5}
  - {name: block-ends-at-the-first-close, expr: '1 /* a */ + 4 /* b */', value: 5}
  - {name: opening-star-does-not-close, expr: '1 /*/ + 2 */ + 4', value: 5}
  - {name: several-in-one-gap, expr: "1 /* a *//* b */ // c\n // d\n + 4", value: 5}
  - {name: nested, expr: '1 /* a /* b */ + 2 */ + 4', value: 5}
  - {name: nested-three-deep, expr: '1 /* /* /* a */ + 2 */ + 8 */ + 4', value: 5}
  - {name: two-nested-side-by-side, expr: '1 /* /* a */ + 2 /* b */ + 8 */ + 4', value: 5}
  - {name: nested-marks-touch, expr: '1 /*/**/*/ + 4', value: 5}
  - {name: unclosed, source: "module m /* never\nclosed ?", accepted: true}
  - {name: unclosed-and-empty, source: 'module m /*', accepted: true}
  - {name: unclosed-ends-in-a-star, source: 'module m /* a *', accepted: true}
  - {name: unclosed-outer, source: 'module m /* a /* b */ ?', accepted: true}
  - {name: unclosed-twice, source: 'module m /* a /* b ?', accepted: true}
  - name: unclosed-forty-times
    sizes: 40
    source: 'module m <</* >>?'
    one_of: [{accepted: true}, {error: limit}]
    note: Backtracks over every opening mark
  - {name: unclosed-hides-the-rest, module: 'functions f(x: int) = x /* /* a */ + 2', expr: 'f(1)', value: 1}
  - {name: unclosed-hides-a-needed-token, source: 'module /* m', accepted: false}
  - {name: close-without-open, source: 'module m */', accepted: false}
  - {name: one-close-too-many, source: 'module m /* a */ */', accepted: false}
  - {name: before-the-header, source: "// a\n/* b */ module m", accepted: true}
  - {name: separates-words, source: 'module/**/m', accepted: true}
  - {name: splits-a-word, source: 'mod/**/ule m', accepted: false}
  - {name: hash, source: 'module m # note', accepted: false}
  - {name: line-hides-an-opening-mark, expr: "1 // /*\n+ 4", value: 5}
  - {name: block-hides-a-line-mark, expr: '1 /* // */ + 4', value: 5}
  - {name: string-hides-a-line-mark, expr: '"a//b"', gives: '"a//b"'}
  - {name: string-hides-block-marks, expr: '"a/*b*/c"', gives: '"a/*b*/c"'}
  - {name: quotes-do-not-hide-a-close, expr: '1 /* " */ + 4 /* " */', value: 5}
  - {name: block-holds-any-text, expr: "1 /* a / \\ \u00E9 \U0001F600 */ + 4", value: 5}
  - name: line-ends-at-a-carriage-return
    expr: "1 // + 2\r+ 4"
    value: 5
    ruling: FLOWSPEC-R1.other-blanks
    readings: {fewer: {one_of: [{value: 1}, {error: syntax}]}}
  - name: line-outlasts-other-separators
    expr: "1 // \u000C+ 2\u0085+ 8\u2028+ 16\n+ 4"
    value: 5
    ruling: FLOWSPEC-R1.other-blanks
    readings: {more: {one_of: [{value: 31}, {value: 29}, {value: 21}, {error: syntax}]}}
  - name: nested-deep
    sizes: [33, 300]
    expr: '1 <</* >>a<< */ + 2>>'
    one_of: [{value: 3}, {error: limit}]
    note: Counts the depth in a small number, or only to a fixed depth
  - {name: many-in-one-gap, sizes: 5000, expr: '1 <</**/>> + 4', one_of: [{value: 5}, {error: limit}], note: Recurses once for each comment}
