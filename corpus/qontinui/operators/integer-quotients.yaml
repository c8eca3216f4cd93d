section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R20
rule: '`/` turns both operands into doubles, and gives a double.'
defaults:
  returns: double
cases:
  - {name: exact, body: 'return 6 / 3', value: 2.0}
  - {name: negative, body: 'return -7 / 2', value: -3.5}
  - {name: third, body: 'return 1 / 3', value: 0.3333333333333333}
  - {name: smallest-by-minus-one, body: 'return -9223372036854775808 / -1', value: 9223372036854775808.0}
  - name: converts-first
    body: 'return 9007199254740993 / 3'
    value: 3002399751580330.5
    note: Python divides the exact integers
