section: Operators
level: must
rule: Every binary operator binds tighter than the ternary, so it belongs to the last branch.
cases:
  - {name: times, source: 'true ? 12 : 5 * 2', value: 12, note: The other grouping gives 24.}
  - {name: divide, source: 'true ? 12 : 5 / 2', value: 12, note: The other grouping gives 6.}
  - {name: remainder, source: 'true ? 12 : 5 % 2', value: 12, note: The other grouping gives 0.}
  - {name: plus, source: 'true ? 12 : 5 + 2', value: 12, note: The other grouping gives 14.}
  - {name: minus, source: 'true ? 12 : 5 - 2', value: 12, note: The other grouping gives 10.}
  - {name: equal, source: 'true ? 12 : 5 == 2', value: 12, note: The other grouping gives false.}
  - {name: unequal, source: 'true ? 12 : 5 != 2', value: 12, note: The other grouping gives true.}
  - {name: less, source: 'true ? 12 : 5 < 2', value: 12, note: The other grouping gives false.}
  - {name: greater, source: 'true ? 12 : 5 > 2', value: 12, note: The other grouping gives true.}
  - {name: at-most, source: 'true ? 12 : 5 <= 2', value: 12, note: The other grouping gives false.}
  - {name: at-least, source: 'true ? 12 : 5 >= 2', value: 12, note: The other grouping gives true.}
  - {name: in, source: 'true ? 12 : 5 in [2]', value: 12, note: The other grouping gives false.}
  - {name: and, source: 'true ? true : true && false', value: true, note: The other grouping gives false.}
  - {name: or, source: 'true ? false : true || true', value: false, note: The other grouping gives true.}
  - {name: coalesce, source: 'true ? nil : 12 ?? 5', value: null, note: The other grouping gives 5.}
