section: Operator Precedence
level: open
ruling: FAQL-R21
rule: Division drops the fraction, rounding towards zero. Division by zero gives null.
cases:
  - {name: rounds-down, condition: '7 / 2 == 3', holds: true}
  - {name: nearly-the-next, condition: '19 / 10 == 1', holds: true}
  - {name: below-one, condition: '1 / 2 == 0', holds: true}
  - {name: negative-dividend, condition: '-7 / 2 == -3', holds: true, note: Floors as Python does}
  - {name: negative-divisor, condition: '7 / -2 == -3', holds: true, note: Floors as Python does}
  - {name: both-negative, condition: '-7 / -2 == 3', holds: true}
  - {name: small-negative, condition: '-1 / 2 == 0', holds: true}
  - {name: fraction-is-lost-at-once, condition: '(7 / 2) * 2 == 6', holds: true}
  - {name: by-zero, condition: '7 / 0 == null', holds: true}
  - {name: zero-by-zero, condition: '0 / 0 == null', holds: true}
  - {name: by-zero-is-not-infinite, condition: '7 / 0 > 0', holds: false}
  - {name: by-an-empty-list, condition: '7 / children.length + 1 == null', holds: true}
