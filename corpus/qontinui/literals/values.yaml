section: Expression Types, Literal Expression
level: must
rule: A literal gives its value.
defaults:
  returns: string
cases:
  - {name: 'true', returns: boolean, body: 'return true', value: true}
  - {name: 'false', returns: boolean, body: 'return false', value: false}
  - {name: string-like-a-number, body: 'return "12"', value: '12'}
  - {name: string-like-a-keyword, body: 'return "null"', value: 'null'}
  - {name: string-like-a-variable, body: 'string s = "a"; return "s"', value: s}
  - {name: string-is-no-template, body: 'string s = "a"; return "${s} {s}"', value: '${s} {s}'}
