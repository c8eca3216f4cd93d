section: Operator Precedence
level: must
rule: >-
  `<`, `<=`, `>` and `>=` order Ints by value.
cases:
  - {name: less-below, condition: '9 < 10', holds: true}
  - {name: less-same, condition: '10 < 10', holds: false}
  - {name: less-above, condition: '10 < 9', holds: false}
  - {name: less-negatives, condition: '-3 < -2', holds: true}
  - {name: at-most-below, condition: '9 <= 10', holds: true}
  - {name: at-most-same, condition: '10 <= 10', holds: true}
  - {name: at-most-above, condition: '10 <= 9', holds: false}
  - {name: at-most-negatives, condition: '-3 <= -2', holds: true}
  - {name: greater-below, condition: '9 > 10', holds: false}
  - {name: greater-same, condition: '10 > 10', holds: false}
  - {name: greater-above, condition: '10 > 9', holds: true}
  - {name: greater-negatives, condition: '-3 > -2', holds: false}
  - {name: at-least-below, condition: '9 >= 10', holds: false}
  - {name: at-least-same, condition: '10 >= 10', holds: true}
  - {name: at-least-above, condition: '10 >= 9', holds: true}
  - {name: at-least-negatives, condition: '-3 >= -2', holds: false}
