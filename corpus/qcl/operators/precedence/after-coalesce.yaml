section: Operators
level: must
rule: In `a ?? b OP c`, `??` applies last, whatever the binary operator. It applies before a ternary.
cases:
  - {name: times, source: '12 ?? 6 * 2', value: 12, note: The other grouping gives 24.}
  - {name: divide, source: '12 ?? 6 / 2', value: 12, note: The other grouping gives 6.}
  - {name: remainder, source: '12 ?? 6 % 2', value: 12, note: The other grouping gives 0.}
  - {name: plus, source: '12 ?? 6 + 2', value: 12, note: The other grouping gives 14.}
  - {name: minus, source: '12 ?? 6 - 2', value: 12, note: The other grouping gives 10.}
  - {name: equal, source: '12 ?? 6 == 2', value: 12, note: The other grouping gives false.}
  - {name: unequal, source: '12 ?? 6 != 2', value: 12, note: The other grouping gives true.}
  - {name: less, source: '12 ?? 6 < 2', value: 12, note: The other grouping gives false.}
  - {name: greater, source: '12 ?? 6 > 2', value: 12, note: The other grouping gives true.}
  - {name: at-most, source: '12 ?? 6 <= 2', value: 12, note: The other grouping gives false.}
  - {name: at-least, source: '12 ?? 6 >= 2', value: 12, note: The other grouping gives true.}
  - {name: in, source: '12 ?? 6 in [2]', value: 12, note: The other grouping gives false.}
  - {name: and, source: 'true ?? true && false', value: true, note: The other grouping gives false.}
  - {name: or, source: 'false ?? true || true', value: false, note: The other grouping gives true.}
  - {name: ternary, source: 'true ?? false ? 6 : 2', value: 6, note: The other grouping gives true.}
