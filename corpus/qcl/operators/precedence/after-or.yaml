section: Operators
level: must
rule: In `a || b OP c`, `||` applies first, unless OP is `&&`, a comparison or arithmetic. It applies before a ternary.
cases:
  - name: times
    source: 'true || false * 12'
    value: true
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: divide
    source: 'true || false / 12'
    value: true
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: remainder
    source: 'true || false % 12'
    value: true
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: plus
    source: 'true || false + 12'
    value: true
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: minus
    source: 'true || false - 12'
    value: true
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - {name: equal, source: 'true || true == false', value: true, note: The other grouping gives false.}
  - {name: unequal, source: 'true || false != true', value: true, note: The other grouping gives false.}
  - {name: less, source: 'false || 6 < 12', value: true, note: The other grouping fails.}
  - {name: greater, source: 'false || 12 > 6', value: true, note: The other grouping fails.}
  - {name: at-most, source: 'false || 6 <= 12', value: true, note: The other grouping fails.}
  - {name: at-least, source: 'false || 12 >= 6', value: true, note: The other grouping fails.}
  - {name: in, source: 'true || false in [false]', value: true, note: The other grouping gives false.}
  - {name: and, source: 'true || true && false', value: true, note: The other grouping gives false.}
  - name: coalesce
    source: 'false || nil ?? true'
    error: [syntax, static, runtime]
    premises: [QCL-R19]
    note: The other grouping gives true.
  - {name: ternary, source: 'true || true ? false : 6', value: false, note: The other grouping gives true.}
