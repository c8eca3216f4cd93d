section: Expression Types, Binary Operation Expression
level: must
rule: '`!=` says whether two values of one simple type differ.'
defaults:
  returns: boolean
cases:
  - {name: same-booleans, body: 'return false != false', value: false}
  - {name: other-booleans, body: 'return false != true', value: true}
  - {name: same-strings, body: 'return "ab" != "ab"', value: false}
  - {name: other-strings, body: 'return "ab" != "aB"', value: true}
  - {name: same-integers, body: 'return 1000 != 1000', value: false}
  - {name: other-integers, body: 'return 1000 != -1000', value: true}
  - {name: same-doubles, body: 'return 0.5 != 0.5', value: false}
  - {name: other-doubles, body: 'return 0.5 != 0.5000000001', value: true}
