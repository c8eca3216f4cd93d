section: Operators
level: must
rule: In `a + b OP c`, `+` applies first, unless OP is `*`, `/` or `%`. It applies before a ternary.
cases:
  - {name: times, source: '12 + 6 * 2', value: 24, note: The other grouping gives 36.}
  - {name: divide, source: '12 + 6 / 2', value: 15, note: The other grouping gives 9.}
  - {name: remainder, source: '12 + 6 % 2', value: 12, note: The other grouping gives 0.}
  - {name: plus, source: '0.1 + 0.2 + 0.3', value: 0.6000000000000001, note: The other grouping gives 0.6.}
  - name: minus
    source: '0.1 + 0.2 - 0.3'
    value: 5.551115123125783e-17
    note: The other grouping gives 2.7755575615628914e-17.
  - {name: equal, source: '6 + 6 == 12', value: true, note: The other grouping fails.}
  - {name: unequal, source: '12 + 6 != 2', value: true, note: The other grouping fails.}
  - {name: less, source: '6 + 2 < 12', value: true, note: The other grouping fails.}
  - {name: greater, source: '12 + 6 > 2', value: true, note: The other grouping fails.}
  - {name: at-most, source: '6 + 2 <= 12', value: true, note: The other grouping fails.}
  - {name: at-least, source: '12 + 6 >= 2', value: true, note: The other grouping fails.}
  - {name: in, source: '12 + 6 in [18]', value: true, note: The other grouping fails.}
  - name: coalesce
    source: '12 + nil ?? 6'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 18.
  - name: ternary
    source: '6 + true ? 2 : false'
    error: [syntax, static, runtime]
    premises: [QCL-R22.other-types]
    note: The other grouping gives 8.
