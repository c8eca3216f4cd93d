section: Expression Types, Binary Operation Expression
level: must
rule: '`>` says whether the left number is greater than the right one.'
defaults:
  returns: boolean
  value: false
cases:
  - {name: integers-below, body: 'return -10 > 9'}
  - {name: integers-equal, body: 'return 3 > 3'}
  - {name: integers-above, body: 'return 10 > 9', value: true}
  - {name: doubles-below, body: 'return 2.25 > 2.5'}
  - {name: doubles-equal, body: 'return 2.5 > 2.5'}
  - {name: doubles-above, body: 'return -2.25 > -2.5', value: true}
  - {name: integer-double, body: 'return 2 > 2.5', premises: [QONTINUI-R24.mixing]}
  - {name: double-integer, body: 'return 2.0 > 2', premises: [QONTINUI-R24.mixing]}
