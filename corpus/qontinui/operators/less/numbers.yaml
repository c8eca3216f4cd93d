section: Expression Types, Binary Operation Expression
level: must
rule: '`<` says whether the left number is less than the right one.'
defaults:
  returns: boolean
cases:
  - {name: integers-below, body: 'return -10 < 9', value: true}
  - {name: integers-equal, body: 'return 3 < 3', value: false}
  - {name: integers-above, body: 'return 10 < 9', value: false}
  - {name: doubles-below, body: 'return 2.25 < 2.5', value: true}
  - {name: doubles-equal, body: 'return 2.5 < 2.5', value: false}
  - {name: doubles-above, body: 'return -2.25 < -2.5', value: false}
  - name: integer-double
    body: 'return 2 < 2.5'
    value: true
    ruling: QONTINUI-R24.mixing
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: double-integer, body: 'return 2.0 < 2', value: false, premises: [QONTINUI-R24.mixing]}
