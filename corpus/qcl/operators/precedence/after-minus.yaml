section: Operators
level: must
rule: In `a - b OP c`, `-` applies first, unless OP is `*`, `/` or `%`. It applies before a ternary.
cases:
  - {name: times, source: '12 - 6 * 2', value: 0, note: The other grouping gives 12.}
  - {name: divide, source: '12 - 6 / 2', value: 9, note: The other grouping gives 3.}
  - {name: remainder, source: '12 - 6 % 2', value: 12, note: The other grouping gives 0.}
  - {name: plus, source: '12 - 6 + 2', value: 8, note: The other grouping gives 4.}
  - {name: minus, source: '12 - 6 - 2', value: 4, note: The other grouping gives 8.}
  - {name: equal, source: '12 - 6 == 6', value: true, note: The other grouping fails.}
  - {name: unequal, source: '12 - 6 != 2', value: true, note: The other grouping fails.}
  - {name: less, source: '6 - 12 < 2', value: true, note: The other grouping fails.}
  - {name: greater, source: '12 - 6 > 2', value: true, note: The other grouping fails.}
  - {name: at-most, source: '6 - 12 <= 2', value: true, note: The other grouping fails.}
  - {name: at-least, source: '12 - 6 >= 2', value: true, note: The other grouping fails.}
  - {name: in, source: '12 - 6 in [6]', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '12 - nil ?? 6'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 6.
  - name: ternary
    source: '6 - true ? 2 : false'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 4.
