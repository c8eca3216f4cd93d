section: Operators
level: must
rule: In `a < b OP c`, `<` applies first, unless OP is arithmetic. It applies before a ternary.
cases:
  - {name: times, source: '12 < 6 * 5', value: true, note: The other grouping fails.}
  - {name: divide, source: '5 < 12 / 2', value: true, note: The other grouping fails.}
  - {name: remainder, source: '2 < 6 % 12', value: true, note: The other grouping fails.}
  - {name: plus, source: '6 < 12 + 2', value: true, note: The other grouping fails.}
  - {name: minus, source: '6 < 12 - 2', value: true, note: The other grouping fails.}
  - {name: equal, source: '12 < 6 == nil', value: false, note: The other grouping fails.}
  - {name: unequal, source: '12 < 6 != nil', value: true, note: The other grouping fails.}
  - {name: in, source: '12 < 6 in [false]', value: true, note: The other grouping fails.}
  - {name: and, source: '6 < 12 && true', value: true, note: The other grouping fails.}
  - {name: or, source: '12 < 6 || true', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '12 < nil ?? 6'
    error: [syntax, static, runtime]
    premises: [QCL-R17.other-types]
    note: The other grouping gives false.
  - {name: ternary, source: '6 < 2 ? false : true', value: true, note: The other grouping fails.}
