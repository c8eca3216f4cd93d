section: Semantics 3.3 Operators
level: must
rule: An ampersand joins two strings.
defaults:
  diagnostics: false
cases:
  - {name: plain, source: "'note' & 'book'", value: 'notebook'}
  - {name: empty-left, source: "'' & 'a'", value: 'a'}
  - {name: empty-both, source: "'' & ''", value: ''}
  - {name: digits-stay-text, source: "'1' & '2'", value: '12'}
  - {name: non-ascii, source: "'é' & '😀'", value: 'é😀'}
  - {name: after-a-cast, source: "'no. ' & string(7)", value: 'no. 7'}
