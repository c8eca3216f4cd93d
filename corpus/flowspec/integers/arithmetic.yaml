section: Integers
level: must
ruling: FLOWSPEC-R17.division
rule: Integers add, subtract, multiply, divide, give remainders and negate.
cases:
  - {name: sum, expr: '7 + 5', value: 12}
  - {name: sum-with-a-negative, expr: '7 + -9', value: -2}
  - {name: difference, expr: '7 - 5', value: 2}
  - {name: negative-difference, expr: '5 - 7', value: -2}
  - {name: minus-a-negative, expr: '7 - -5', value: 12}
  - {name: product, expr: '7 * 5', value: 35}
  - {name: product-with-zero, expr: '7 * 0', value: 0}
  - {name: product-with-a-negative, expr: '7 * -5', value: -35}
  - {name: quotient, expr: '35 / 5', value: 7, note: Gives a float}
  - {name: negative-quotient, expr: '35 / -5', value: -7}
  - {name: zero-divided, expr: '0 / 5', value: 0}
  - {name: remainder, expr: '17 % 5', value: 2}
  - {name: no-remainder, expr: '15 % 5', value: 0}
  - {name: remainder-of-a-smaller, expr: '3 % 5', value: 3}
  - {name: negated-variable, expr: 'match 4 with | x => -x', value: -4}
  - {name: negated-negative, expr: 'match -4 with | x => -x', value: 4}
  - {name: largest-of-32-bits, expr: '2147483646 + 1', value: 2147483647}
  - {name: smallest-of-32-bits, expr: '-2147483647 - 1', value: -2147483648}
  - {name: quotient-past-24-bits, expr: '2147483647 / 1', value: 2147483647}
  - {name: zero-has-no-sign, expr: '{0 * -1, 0, -(0)}', gives: '{0}'}
