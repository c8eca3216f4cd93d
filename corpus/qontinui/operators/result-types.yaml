section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R17
rule: >-
  Comparisons and logic give a boolean and `/` a double. Other arithmetic gives an unknown type if an operand has one,
  an integer for two integers, and otherwise a double.
defaults:
  input: {objects: {ui: {'yes': true, one: 1, two: 2, half: 0.5}}}
cases:
  - {name: comparison-of-unknowns, body: 'integer x = ui.one() < ui.two()', error: static}
  - {name: equality-of-unknowns, body: 'integer x = ui.one() == ui.two()', error: static}
  - {name: logic-of-unknowns, body: 'integer x = ui.yes() && ui.yes()', error: static}
  - {name: quotient-of-unknowns, body: 'integer x = ui.two() / ui.one()', error: static}
  - {name: quotient-of-integers, body: 'integer x = 6 / 3', error: static, ruling: [QONTINUI-R17, QONTINUI-R20]}
  - {name: integer-with-double, body: 'integer x = 2 * 1.0', error: static}
  - {name: double-with-integer, body: 'integer x = 2.0 - 1', error: static}
  - {name: unknown-on-the-left, body: 'string x = ui.one() + 1', error: runtime}
  - {name: unknown-on-the-right, body: 'string x = 1 % ui.two()', error: runtime}
  - {name: unknown-with-double, body: 'integer x = ui.one() * 0.5', error: runtime}
  - name: unknown-may-be-a-double
    returns: double
    body: 'return ui.half() + 1'
    value: 1.5
    ruling: [QONTINUI-R17, QONTINUI-R24]
  - {name: comparison-of-knowns, body: 'string x = 1 < 2', error: static}
  - {name: sum-of-integers, body: 'string x = 1 + 2', error: static}
  - {name: product-of-doubles, body: 'integer x = 1.5 * 2.0', error: static}
  - {name: quotient-on-the-left, returns: double, body: 'return (1 / 2) + 1', value: 1.5, ruling: [QONTINUI-R17, QONTINUI-R20]}
  - {name: quotient-on-the-right, body: 'integer x = 2 * (6 / 3)', error: static, ruling: [QONTINUI-R17, QONTINUI-R20]}
