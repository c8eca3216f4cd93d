section: Operators
level: must
rule: In `a / b OP c`, `/` applies first, whatever the binary operator. It applies before a ternary.
cases:
  - {name: times, source: '12 / 6 * 2', value: 4, note: The other grouping gives 1.}
  - {name: divide, source: '12 / 6 / 2', value: 1, note: The other grouping gives 4.}
  - {name: remainder, source: '12 / 6 % 5', value: 2, note: The other grouping gives 12.}
  - {name: plus, source: '12 / 6 + 2', value: 4, note: The other grouping gives 1.5.}
  - {name: minus, source: '12 / 6 - 2', value: 0, note: The other grouping gives 3.}
  - {name: equal, source: '12 / 6 == 2', value: true, note: The other grouping fails.}
  - {name: unequal, source: '12 / 6 != 5', value: true, note: The other grouping fails.}
  - {name: less, source: '12 / 6 < 5', value: true, note: The other grouping fails.}
  - {name: greater, source: '12 / 2 > 5', value: true, note: The other grouping fails.}
  - {name: at-most, source: '12 / 6 <= 2', value: true, note: The other grouping fails.}
  - {name: at-least, source: '12 / 6 >= 2', value: true, note: The other grouping fails.}
  - {name: in, source: '12 / 6 in [2]', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '12 / nil ?? 6'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 2.
  - name: ternary
    source: '6 / true ? 2 : false'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 3.
