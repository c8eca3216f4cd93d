section: Operators
level: must
rule: In `a >= b OP c`, `>=` applies first, unless OP is arithmetic. It applies before a ternary.
cases:
  - {name: times, source: '12 >= 6 * 2', value: true, note: The other grouping fails.}
  - {name: divide, source: '12 >= 6 / 2', value: true, note: The other grouping fails.}
  - {name: remainder, source: '12 >= 6 % 2', value: true, note: The other grouping fails.}
  - {name: plus, source: '12 >= 6 + 2', value: true, note: The other grouping fails.}
  - {name: minus, source: '12 >= 6 - 2', value: true, note: The other grouping fails.}
  - {name: equal, source: '12 >= 6 == nil', value: false, note: The other grouping fails.}
  - {name: unequal, source: '12 >= 6 != nil', value: true, note: The other grouping fails.}
  - {name: in, source: '12 >= 6 in [true]', value: true, note: The other grouping fails.}
  - {name: and, source: '12 >= 6 && true', value: true, note: The other grouping fails.}
  - {name: or, source: '12 >= 6 || true', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '12 >= nil ?? 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives true.
  - {name: ternary, source: '6 >= 2 ? true : false', value: true, note: The other grouping fails.}
