section: Expression Types, Binary Operation Expression
level: must
rule: '`&&` is true when both operands are.'
defaults:
  returns: boolean
cases:
  - {name: true-true, body: 'return true && true', value: true}
  - {name: true-false, body: 'return true && false', value: false}
  - {name: false-true, body: 'return false && true', value: false}
  - {name: false-false, body: 'return false && false', value: false}
