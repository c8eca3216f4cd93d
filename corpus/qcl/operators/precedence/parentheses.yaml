section: Operators
level: must
rule: Parentheses override precedence and associativity.
cases:
  - {name: sum-first, source: '(2 + 3) * 4', value: 20}
  - {name: sum-on-the-right, source: '4 * (2 + 3)', value: 20}
  - {name: difference-on-the-right, source: '9 - (4 - 3)', value: 8}
  - {name: quotient-on-the-right, source: '24 / (6 / 2)', value: 8}
  - {name: comparison-on-the-right, source: 'true == (1 < 2)', value: true}
  - {name: or-first, source: '(true || false) && false', value: false}
  - {name: coalesce-first, source: '(2 ?? 3) + 4', value: 6}
  - {name: ternary-first, source: '(true ? 2 : 3) + 4', value: 6}
  - {name: ternary-as-a-condition, source: '(true ? false : true) ? 1 : 2', value: 2}
  - {name: every-level-rising, source: 'nil ?? false || true && 7 == 1 + 2 * -[-3].0 ? a : b', value: "a"}
  - {name: every-level-falling, source: '-[-3].0 * 2 + 1 == 7 && true || false ?? false ? a : b', value: "a"}
