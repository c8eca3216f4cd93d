section: Expression Types, Binary Operation Expression
level: must
premises: [QONTINUI-R25.strings]
rule: Strings are ordered by code point.
defaults:
  returns: boolean
  value: true
cases:
  - {name: prefix-first, body: 'return "a" < "ab"'}
  - {name: empty-first, body: 'return "" < " "', tolerates: [QONTINUI-R25.string-order]}
  - name: capitals-first
    body: 'return "Z" < "a"'
    ruling: QONTINUI-R25.string-order
    readings: {collation: {value: false}}
  - name: accent-after-z
    body: 'return "z" < "é"'
    ruling: QONTINUI-R25.string-order
    readings: {collation: {value: false}}
  - name: astral-last
    body: 'return "\uff5e" < "\ud83d\ude00"'
    ruling: QONTINUI-R25.string-order
    readings: {utf-16: {value: false}, collation: {value: false}}
  - {name: first-difference-decides, body: 'return "abz" < "aca"'}
  - {name: not-by-length, body: 'return "aa" < "b"'}
  - {name: digits-are-text, body: 'return "9" > "100"'}
