section: Expression Types, Binary Operation Expression
level: must
rule: >-
  Comparisons and logic give a boolean and `/` a double. Other arithmetic gives an unknown type if an operand has one,
  an integer for two integers, and otherwise a double.
defaults:
  input: {objects: {ui: {'yes': true, one: 1, two: 2, half: 0.5}}}
  error: [syntax, static]
cases:
  - name: comparison-of-unknowns
    body: 'integer x = ui.one() < ui.two()'
    ruling: QONTINUI-R17.unknown-operand
    readings: {unknown: {error: runtime}}
  - {name: equality-of-unknowns, body: 'integer x = ui.one() == ui.two()', premises: [QONTINUI-R17.unknown-operand]}
  - {name: logic-of-unknowns, body: 'integer x = ui.yes() && ui.yes()', premises: [QONTINUI-R17.unknown-operand]}
  - name: quotient-of-unknowns
    body: 'integer x = ui.two() / ui.one()'
    ruling: QONTINUI-R17.unknown-operand
    readings: {unknown: {error: runtime}}
    premises: [QONTINUI-R20]
  - {name: quotient-of-integers, body: 'integer x = 6 / 3', premises: [QONTINUI-R17.known-operands, QONTINUI-R20]}
  - name: integer-with-double
    body: 'integer x = 2 * 1.0'
    premises: [QONTINUI-R17.known-operands]
    tolerates: [QONTINUI-R24.mixing]
  - name: double-with-integer
    body: 'integer x = 2.0 - 1'
    premises: [QONTINUI-R17.known-operands]
    tolerates: [QONTINUI-R24.mixing]
  - name: unknown-on-the-left
    body: 'string x = ui.one() + 1'
    error: runtime
    ruling: QONTINUI-R17.unknown-operand
    readings: {inferred: {error: [syntax, static]}}
    tolerates: [QONTINUI-R16.unknown-values]
  - name: unknown-on-the-right
    body: 'string x = 1 % ui.two()'
    error: runtime
    ruling: QONTINUI-R17.unknown-operand
    readings: {inferred: {error: [syntax, static]}}
    tolerates: [QONTINUI-R16.unknown-values]
  - name: unknown-with-double
    body: 'integer x = ui.one() * 0.5'
    error: runtime
    ruling: QONTINUI-R17.unknown-operand
    readings: {inferred: {error: [syntax, static]}}
    tolerates: [QONTINUI-R16.unknown-values, QONTINUI-R24.mixing]
  - name: unknown-may-be-a-double
    returns: double
    body: 'return ui.half() + 1'
    value: 1.5
    premises: [QONTINUI-R24.mixing]
  - name: comparison-of-knowns
    body: 'string x = 1 < 2'
    ruling: QONTINUI-R17.known-operands
    readings: {unknown: {error: runtime}}
  - name: sum-of-integers
    body: 'string x = 1 + 2'
    ruling: QONTINUI-R17.known-operands
    readings: {unknown: {error: runtime}}
  - {name: product-of-doubles, body: 'integer x = 1.5 * 2.0', premises: [QONTINUI-R17.known-operands]}
  - name: quotient-on-the-left
    returns: double
    body: 'return (1 / 2) + 1'
    value: 1.5
    premises: [QONTINUI-R20, QONTINUI-R24.mixing]
  - name: quotient-on-the-right
    body: 'integer x = 2 * (6 / 3)'
    premises: [QONTINUI-R17.known-operands, QONTINUI-R20, QONTINUI-R24.mixing]
  - name: builder
    body: 'integer x = new A().build()'
    ruling: QONTINUI-R17.known-operands
    readings: {unknown: {error: runtime}}
