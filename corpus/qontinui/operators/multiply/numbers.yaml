section: Expression Types, Binary Operation Expression
level: must
rule: '`*` gives the product of two numbers.'
defaults:
  returns: integer
cases:
  - {name: integer-integer, body: 'return 7 * 2', value: 14}
  - {name: integer-double, returns: double, body: 'return 7 * 2.5', value: 17.5, level: open, ruling: QONTINUI-R24}
  - {name: double-integer, returns: double, body: 'return 7.5 * 2', value: 15.0, level: open, ruling: QONTINUI-R24}
  - {name: double-double, returns: double, body: 'return 7.5 * 2.5', value: 18.75}
  - {name: signs, body: 'return -3 * -4', value: 12}
  - {name: by-zero, body: 'return 7 * 0', value: 0}
  - name: sum-as-an-operand
    body: 'return (1 + 2) * 4'
    value: 12
    note: pasting operands into text for another language to evaluate
