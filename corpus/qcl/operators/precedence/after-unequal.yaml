section: Operators
level: must
rule: In `a != b OP c`, `!=` applies first, unless OP is arithmetic. It applies before a ternary.
cases:
  - {name: times, source: '12 != 6 * 5', value: true, note: The other grouping fails.}
  - {name: divide, source: '12 != 6 / 2', value: true, note: The other grouping fails.}
  - {name: remainder, source: '12 != 6 % 2', value: true, note: The other grouping fails.}
  - {name: plus, source: '12 != 6 + 2', value: true, note: The other grouping fails.}
  - {name: minus, source: '12 != 6 - 2', value: true, note: The other grouping fails.}
  - {name: equal, source: 'true != false == nil', value: false, note: The other grouping gives true.}
  - {name: unequal, source: 'true != false != nil', value: true, note: The other grouping gives false.}
  - name: less
    source: 'nil != 12 < 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives true.
  - name: greater
    source: 'nil != 12 > 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives true.
  - name: at-most
    source: 'nil != 12 <= 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives true.
  - name: at-least
    source: 'nil != 12 >= 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives true.
  - {name: in, source: 'nil != true in [false]', value: false, note: The other grouping gives true.}
  - {name: and, source: 'true != true && false', value: false, note: The other grouping gives true.}
  - {name: or, source: 'true != false || true', value: true, note: The other grouping gives false.}
  - {name: coalesce, source: '12 != nil ?? 12', value: true, note: The other grouping gives false.}
  - {name: ternary, source: 'true != true ? false : 6', value: 6, note: The other grouping gives true.}
