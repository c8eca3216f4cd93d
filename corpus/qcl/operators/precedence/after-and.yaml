section: Operators
level: must
rule: In `a && b OP c`, `&&` applies first, unless OP is a comparison or arithmetic. It applies before a ternary.
cases:
  - name: times
    source: 'false && true * 12'
    value: false
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: divide
    source: 'false && true / 12'
    value: false
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: remainder
    source: 'false && true % 12'
    value: false
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: plus
    source: 'false && true + 12'
    value: false
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - name: minus
    source: 'false && true - 12'
    value: false
    premises: [QCL-R21.skipped]
    note: The other grouping fails.
  - {name: equal, source: 'false && true == false', value: false, note: The other grouping gives true.}
  - {name: unequal, source: 'false && true != true', value: false, note: The other grouping gives true.}
  - {name: less, source: 'true && 6 < 12', value: true, note: The other grouping fails.}
  - {name: greater, source: 'true && 12 > 6', value: true, note: The other grouping fails.}
  - {name: at-most, source: 'true && 6 <= 12', value: true, note: The other grouping fails.}
  - {name: at-least, source: 'true && 12 >= 6', value: true, note: The other grouping fails.}
  - {name: in, source: 'false && true in [false]', value: false, note: The other grouping gives true.}
  - {name: or, source: 'false && true || true', value: true, note: The other grouping gives false.}
  - name: coalesce
    source: 'true && nil ?? false'
    error: [syntax, static, runtime]
    premises: [QCL-R19]
    note: The other grouping gives false.
  - {name: ternary, source: 'false && true ? true : 6', value: 6, note: The other grouping gives false.}
