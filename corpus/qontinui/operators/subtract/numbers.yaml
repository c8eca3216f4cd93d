section: Expression Types, Binary Operation Expression
level: must
rule: '`-` gives the difference of two numbers.'
defaults:
  returns: integer
cases:
  - {name: integer-integer, body: 'return 7 - 2', value: 5}
  - {name: integer-double, returns: double, body: 'return 7 - 2.5', value: 4.5, premises: [QONTINUI-R24.mixing]}
  - {name: double-integer, returns: double, body: 'return 7.5 - 2', value: 5.5, premises: [QONTINUI-R24.mixing]}
  - {name: double-double, returns: double, body: 'return 7.5 - 2.5', value: 5.0}
  - {name: below-zero, body: 'return 2 - 7', value: -5}
  - {name: negative, body: 'return 7 - -2', value: 9}
  - {name: nested-left, body: 'return (9 - 4) - 2', value: 3}
  - {name: nested-right, body: 'return 9 - (4 - 2)', value: 7}
