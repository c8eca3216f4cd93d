section: Operators
level: must
rule: In `a * b OP c`, `*` applies first, whatever the binary operator. It applies before a ternary.
cases:
  - {name: times, source: '0.1 * 0.2 * 0.3', value: 0.006000000000000001, note: The other grouping gives 0.006.}
  - {name: divide, source: '0.1 * 0.1 / 0.2', value: 0.05000000000000001, note: The other grouping gives 0.05.}
  - {name: remainder, source: '12 * 6 % 5', value: 2, note: The other grouping gives 12.}
  - {name: plus, source: '12 * 6 + 2', value: 74, note: The other grouping gives 96.}
  - {name: minus, source: '12 * 6 - 2', value: 70, note: The other grouping gives 48.}
  - {name: equal, source: '6 * 2 == 12', value: true, note: The other grouping fails.}
  - {name: unequal, source: '12 * 6 != 2', value: true, note: The other grouping fails.}
  - {name: less, source: '2 * 5 < 12', value: true, note: The other grouping fails.}
  - {name: greater, source: '12 * 6 > 2', value: true, note: The other grouping fails.}
  - {name: at-most, source: '6 * 2 <= 12', value: true, note: The other grouping fails.}
  - {name: at-least, source: '12 * 6 >= 2', value: true, note: The other grouping fails.}
  - {name: in, source: '6 * 2 in [12]', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '12 * nil ?? 6'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 72.
  - name: ternary
    source: '6 * true ? 2 : false'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 12.
