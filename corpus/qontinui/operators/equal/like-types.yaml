section: Expression Types, Binary Operation Expression
level: must
rule: '`==` says whether two values of one simple type are the same.'
defaults:
  returns: boolean
cases:
  - {name: same-booleans, body: 'return false == false', value: true}
  - {name: other-booleans, body: 'return false == true', value: false}
  - {name: same-strings, body: 'return "ab" == "ab"', value: true}
  - {name: other-strings, body: 'return "ab" == "aB"', value: false}
  - {name: same-integers, body: 'return 1000 == 1000', value: true}
  - {name: other-integers, body: 'return 1000 == -1000', value: false}
  - {name: same-doubles, body: 'return 0.5 == 0.5', value: true}
  - {name: other-doubles, body: 'return 0.5 == 0.5000000001', value: false}
  - {name: digits-are-text, body: 'return "1" == "1.0"', value: false}
  - {name: nearest-doubles, body: 'return (0.1 + 0.2) == 0.3', value: false, note: a tolerance}
  - {name: blanks-count, body: 'return "a" == "a "', value: false}
  - {name: computed-integers, body: 'return (999 + 1) == 1000', value: true, note: comparing boxed numbers by identity}
