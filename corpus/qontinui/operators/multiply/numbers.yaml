section: Expression Types, Binary Operation Expression
level: must
rule: '`*` gives the product of two numbers.'
defaults:
  returns: integer
cases:
  - {name: integer-integer, body: 'return 7 * 2', value: 14}
  - {name: integer-double, returns: double, body: 'return 7 * 2.5', value: 17.5, premises: [QONTINUI-R24.mixing]}
  - {name: double-integer, returns: double, body: 'return 7.5 * 2', value: 15.0, premises: [QONTINUI-R24.mixing]}
  - {name: double-double, returns: double, body: 'return 7.5 * 2.5', value: 18.75}
  - {name: signs, body: 'return -3 * -4', value: 12}
  - {name: by-zero, body: 'return 7 * 0', value: 0}
  - name: sum-as-an-operand
    body: 'return (1 + 2) * 4'
    value: 12
    note: pasting operands into text for another language to evaluate
  - {name: past-24-bits, body: 'return 46337 * 46337', value: 2147117569, note: a product in single precision}
  - {name: negative-double, returns: double, body: 'return -1.5 * 0.5', value: -0.75}
