section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R25
rule: Strings are ordered by code point.
defaults:
  returns: boolean
  value: true
cases:
  - {name: prefix-first, body: 'return "a" < "ab"'}
  - {name: empty-first, body: 'return "" < " "'}
  - {name: capitals-first, body: 'return "Z" < "a"'}
  - {name: accent-after-z, body: 'return "z" < "é"', note: the collation of a locale}
  - {name: astral-last, body: 'return "\uff5e" < "\ud83d\ude00"', note: comparing UTF-16 units}
