section: Operators
level: must
rule: Unary `!` binds tighter than every binary operator and the ternary.
cases:
  - {name: equal, source: '!true == nil', value: false, note: The other grouping gives true.}
  - {name: unequal, source: '!true != nil', value: true, note: The other grouping gives false.}
  - {name: less, source: '!12 < 6', error: [syntax, static, runtime], note: The other grouping gives true.}
  - {name: greater, source: '!12 > 6', error: [syntax, static, runtime], note: The other grouping gives false.}
  - {name: at-most, source: '!12 <= 6', error: [syntax, static, runtime], note: The other grouping gives true.}
  - {name: at-least, source: '!12 >= 6', error: [syntax, static, runtime], note: The other grouping gives false.}
  - {name: in, source: '!true in [true, false]', value: true, note: The other grouping gives false.}
  - {name: and, source: '!true && false', value: false, note: The other grouping gives true.}
  - {name: or, source: '!false || true', value: true, note: The other grouping gives false.}
  - {name: coalesce, source: '!nil ?? true', error: [syntax, static, runtime], note: The other grouping gives false.}
  - {name: ternary, source: '!true ? false : 12', value: 12, note: The other grouping gives true.}
