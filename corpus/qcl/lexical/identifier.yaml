section: Lexical Rules
level: must
rule: An identifier is as long as it can be. A hyphen, or a character outside ASCII, is part of it or ends it.
ruling: QCL-R3.alphabet
cases:
  - {name: underscore-first, source: '_id', value: "_id", readings: {narrower: {error: syntax}}}
  - {name: underscore-alone, source: '_', value: "_", readings: {narrower: {error: syntax}}}
  - {name: hyphen, source: 'read-only', value: "read-only", ruling: QCL-R3.hyphen,
     readings: {minus: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - {name: hyphen-last, source: 'a-', value: "a-", ruling: QCL-R3.hyphen, readings: {minus: {error: syntax}}}
  - {name: two-hyphens, source: 'a--b', value: "a--b", ruling: QCL-R3.hyphen,
     readings: {minus: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
  - {name: hyphen-in-a-field, source: '@n-1', input: {n: 5, n-1: 9}, value: 9, ruling: QCL-R3.hyphen,
     readings: {minus: {value: 4}}}
  - {name: hyphen-in-a-postfix-field, source: '{n: 5}.n-1', value: null, ruling: QCL-R3.hyphen,
     readings: {minus: {value: 4}}}
  - {name: hyphen-swallows-the-minus, source: '@n- 1', accepted: false, ruling: QCL-R3.hyphen,
     readings: {minus: {accepted: true}}}
  - {name: hyphen-after-a-keyword, source: '[nil-1, true-x, false-, in-x]',
     value: ["nil-1", "true-x", "false-", "in-x"], ruling: QCL-R3.hyphen, readings: {minus: {error: syntax}}}
  - {name: hyphen-after-the-in-operator, source: '1 in-1', accepted: false, ruling: QCL-R3.hyphen,
     readings: {minus: {accepted: true}}}
  - {name: accented, source: 'élève', value: "élève", readings: {narrower: {error: syntax}}}
  - {name: han-field, source: '@用户.名', input: {用户: {名: 1}}, value: 1, readings: {narrower: {error: syntax}}}
  - {name: astral-letter, source: '𐐀𐐀', value: "𐐀𐐀", readings: {narrower: {error: syntax}},
     note: Letters tested one UTF-16 unit at a time.}
  - {name: letter-number-first, source: 'Ⅷ', value: "Ⅷ", readings: {narrower: {error: syntax}},
     note: "Alphabetic, though Python's isalpha denies it."}
  - {name: alphabetic-mark, source: 'कि', value: "कि", readings: {narrower: {error: syntax}}}
  - {name: decimal-digit-inside, source: 'a٣', value: "a٣", readings: {narrower: {error: syntax}}}
  - {name: other-number-inside, source: 'a½', value: "a½", readings: {narrower: {error: syntax}}}
  - {name: letter-after-a-keyword, source: '[nilé, true٣]', value: ["nilé", "true٣"],
     readings: {narrower: {error: syntax}}, note: An ASCII word boundary.}
  - {name: decimal-digit-first, source: '٣', error: syntax, readings: {wider: {value: '٣'}},
     note: Python's isdigit and int take it.}
  - {name: other-number-first, source: '½a', error: syntax, readings: {wider: {value: '½a'}}}
  - {name: combining-accent, source: "e\u0301", error: syntax, readings: {wider: {value: "e\u0301"}}}
  - {name: emoji, source: 'a😀', error: syntax, readings: {wider: {value: 'a😀'}}}
  - {name: dollar-first, source: '$a', error: syntax, readings: {wider: {value: '$a'}}}
  - {name: dollar-inside, source: 'a$b', error: syntax, readings: {wider: {value: 'a$b'}}}
  - {name: in-then-a-non-ascii-letter, source: 'inédit', value: "inédit", readings: {narrower: {error: syntax}}}
  - {name: hyphen-and-a-letter-in-a-field, source: '@m.a-b', input: {m: {a: 1, a-b: 2}}, value: 2,
     ruling: QCL-R3.hyphen, readings: {minus: {one_of: [{error: [static, runtime]}, {value: null}]}}}
  - {name: hyphen-before-a-path, source: '@a-@b', input: {a: 5, b: 2}, error: syntax, ruling: QCL-R3.hyphen,
     readings: {minus: {value: 3}}}
  - {name: underscore-first-in-a-field, source: '@_id', input: {_id: 1}, value: 1,
     readings: {narrower: {error: syntax}}}
