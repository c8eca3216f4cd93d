section: Integers
level: must
rule: The six comparisons order integers by value.
cases:
  - {name: less-below, expr: '9 < 10', value: true}
  - {name: less-same, expr: '10 < 10', value: false}
  - {name: less-above, expr: '10 < 9', value: false}
  - {name: at-most-below, expr: '9 <= 10', value: true}
  - {name: at-most-same, expr: '10 <= 10', value: true}
  - {name: at-most-above, expr: '10 <= 9', value: false}
  - {name: greater-below, expr: '9 > 10', value: false}
  - {name: greater-same, expr: '10 > 10', value: false}
  - {name: greater-above, expr: '10 > 9', value: true}
  - {name: at-least-below, expr: '9 >= 10', value: false}
  - {name: at-least-same, expr: '10 >= 10', value: true}
  - {name: at-least-above, expr: '10 >= 9', value: true}
  - {name: equal-below, expr: '9 == 10', value: false}
  - {name: equal-same, expr: '10 == 10', value: true}
  - {name: equal-above, expr: '10 == 9', value: false}
  - {name: unequal-below, expr: '9 != 10', value: true}
  - {name: unequal-same, expr: '10 != 10', value: false}
  - {name: unequal-above, expr: '10 != 9', value: true}
  - {name: negatives, expr: '-3 < -2', value: true}
