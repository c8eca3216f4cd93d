section: Lexical Rules
level: must
rule: A block comment may stand wherever a blank may, and may hold other block comments.
cases:
  - {name: before, source: '/* a */ 8', value: 8}
  - {name: after, source: '8 /* a */', value: 8}
  - {name: empty, source: '8/**/+1', value: 9}
  - {name: one-star, source: '8 /***/ + 1', value: 9}
  - {name: ends-in-stars, source: '8 /** a **/ + 1', value: 9}
  - {name: lone-star-and-slash, source: '8 /* a * b / c */ + 1', value: 9}
  - {name: many-lines, source: "8 /* a\nb\n*/ + 1", value: 9}
  - {name: non-ascii, source: '8 /* é世😀 */ + 1', value: 9}
  - {name: two-are-not-one, source: '8 /* a */ + 1 /* b */ + 2', value: 11, note: A greedy regular expression.}
  - {name: adjacent, source: '/* a *//* b */8', value: 8}
  - {name: then-a-line-comment, source: '8 /* a */// b', value: 8}
  - {name: after-division, source: '8 / /* a */ 2', value: 4}
  - {name: before-multiplication, source: '8 /* a */* 2', value: 16}
  - {name: before-division, source: '8 /* a *// 2', value: 4}
  - {name: after-multiplication, source: '8 */* a */ 2', value: 16}
  - {name: nested, source: '8 /* a /* b */ c */ + 1', value: 9}
  - {name: nested-empty, source: '8 /* /**/ */ + 1', value: 9}
  - name: nested-three-deep
    source: '8 /* a /* b /* c */ d */ e */ + 1'
    value: 9
    note: A flag where a counter is needed.
  - {name: nested-siblings, source: '8 /* /* a */ + 2 /* b */ */ + 1', value: 9}
  - {name: not-inside-a-string, source: '"a /* b */ c"', value: "a /* b */ c"}
  - {name: separates-digits, source: '4/**/1', accepted: false, note: Comments deleted before tokenising.}
  - {name: separates-words, source: 'tr/**/ue', accepted: false}
  - {name: inner-closer-does-not-end-it, source: '/* a /* b */ 8', accepted: false}
  - {name: closer-too-many, source: '8 /* a */ */', accepted: false}
