section: Semantics 3.5.2 String Functions
level: must
rule: length counts code points.
defaults:
  diagnostics: false
cases:
  - {name: ascii, source: "length('plum')", value: 4}
  - {name: empty, source: "length('')", value: 0}
  - {name: blanks-count, source: "length(' a ')", value: 3}
  - {name: two-bytes, source: "length('né')", value: 2, note: Bytes were counted.}
  - {name: astral, source: "length('a😀')", value: 2, note: UTF-16 units were counted.}
  - {name: combining-mark, source: 'length(''e\u0301'')', value: 2, note: Graphemes were counted.}
  - {name: escape, source: 'length(''\n\\'')', value: 2}
  - {name: nul, source: 'length(''a\u0000b'')', value: 3}
  - {name: array, source: 'length([1, 2])', value: null, diagnostics: true, ruling: FEL-R39.signatures}
