section: Lexical Rules
level: open
rule: >-
  An identifier opens with an underscore or a Unicode Alphabetic character, goes on with those, Unicode numerics and
  hyphens, and is as long as it can be.
ruling: QCL-R3
cases:
  - {name: underscore-first, source: '_id', value: "_id"}
  - {name: underscore-alone, source: '_', value: "_"}
  - {name: hyphen, source: 'read-only', value: "read-only"}
  - {name: hyphen-last, source: 'a-', value: "a-"}
  - {name: two-hyphens, source: 'a--b', value: "a--b"}
  - {name: hyphen-in-a-field, source: '@n-1', input: {n: 5, n-1: 9}, value: 9}
  - {name: hyphen-in-a-postfix-field, source: '{n: 5}.n-1', value: null}
  - {name: hyphen-swallows-the-minus, source: '@n- 1', accepted: false}
  - name: hyphen-after-a-keyword
    source: '[nil-1, true-x, false-, in-x]'
    value: ["nil-1", "true-x", "false-", "in-x"]
    ruling: [QCL-R3, QCL-R4]
  - {name: hyphen-after-the-in-operator, source: '1 in-1', accepted: false}
  - {name: accented, source: 'élève', value: "élève"}
  - {name: han-field, source: '@用户.名', input: {用户: {名: 1}}, value: 1}
  - {name: astral-letter, source: '𐐀𐐀', value: "𐐀𐐀", note: Letters tested one UTF-16 unit at a time.}
  - {name: letter-number-first, source: 'Ⅷ', value: "Ⅷ", note: "Alphabetic, though Python's isalpha denies it."}
  - {name: alphabetic-mark, source: 'कि', value: "कि"}
  - {name: decimal-digit-inside, source: 'a٣', value: "a٣"}
  - {name: other-number-inside, source: 'a½', value: "a½"}
  - name: letter-after-a-keyword
    source: '[nilé, true٣]'
    value: ["nilé", "true٣"]
    ruling: [QCL-R3, QCL-R4]
    note: An ASCII word boundary.
  - {name: decimal-digit-first, source: '٣', accepted: false, note: Python's isdigit and int take it.}
  - {name: other-number-first, source: '½a', accepted: false}
  - {name: combining-accent, source: "e\u0301", accepted: false}
  - {name: emoji, source: 'a😀', accepted: false}
  - {name: dollar-first, source: '$a', accepted: false}
  - {name: dollar-inside, source: 'a$b', accepted: false}
  - {name: in-then-a-non-ascii-letter, source: 'inédit', value: "inédit", ruling: [QCL-R3, QCL-R4]}
