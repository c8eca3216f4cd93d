section: Booleans
level: must
rule: >-
  `true` and `false` combine by `&&`, `||` and `!`.
cases:
  - {name: 'true', expr: 'true', value: true}
  - {name: 'false', expr: 'false', value: false}
  - {name: not-true, expr: '!true', value: false}
  - {name: not-false, expr: '!false', value: true}
  - {name: third-and-false, expr: 'true && true && false', value: false}
  - {name: third-or-true, expr: 'false || false || true', value: true}
  - {name: true-and-true, expr: 'true && true', value: true}
  - {name: true-or-true, expr: 'true || true', value: true}
  - {name: true-and-false, expr: 'true && false', value: false}
  - {name: true-or-false, expr: 'true || false', value: true}
  - {name: false-and-true, expr: 'false && true', value: false}
  - {name: false-or-true, expr: 'false || true', value: true}
  - {name: false-and-false, expr: 'false && false', value: false}
  - {name: false-or-false, expr: 'false || false', value: false}
