section: Expression Types, Binary Operation Expression
level: must
rule: '`||` is true when either operand is.'
defaults:
  returns: boolean
cases:
  - {name: true-true, body: 'return true || true', value: true}
  - {name: true-false, body: 'return true || false', value: true}
  - {name: false-true, body: 'return false || true', value: true}
  - {name: false-false, body: 'return false || false', value: false}
