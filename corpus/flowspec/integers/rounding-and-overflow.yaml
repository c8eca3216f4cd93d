section: Integers
level: open
ruling: FLOWSPEC-R17
rule: >-
  `/` rounds towards zero and `%` takes the sign of the dividend. A zero divisor or a result beyond 64 bits is an error.
cases:
  - {name: rounds-down, expr: '19 / 10', value: 1}
  - {name: negative-dividend, expr: '-7 / 2', value: -3, note: Floors as Python does}
  - {name: negative-divisor, expr: '7 / -2', value: -3, note: Floors as Python does}
  - {name: both-negative, expr: '-7 / -2', value: 3}
  - {name: remainder-of-a-negative, expr: '-7 % 3', value: -1, note: Uses the remainder of Python or Dart}
  - {name: remainder-by-a-negative, expr: '7 % -3', value: 1}
  - {name: remainder-of-negatives, expr: '-7 % -3', value: -1}
  - {name: by-zero, expr: '7 / 0', error: runtime}
  - {name: zero-by-zero, expr: '0 / 0', error: runtime}
  - {name: remainder-by-zero, expr: '7 % 0', error: runtime}
  - {name: sum-overflows, expr: '9223372036854775807 + 1', error: runtime, note: Wraps or has unbounded integers}
  - {name: sum-underflows, expr: '-9223372036854775808 + -1', error: runtime}
  - {name: sum-just-fits, expr: '9223372036854775806 + 1', value: 9223372036854775807}
  - {name: difference-underflows, expr: '-9223372036854775808 - 1', error: runtime}
  - {name: difference-overflows, expr: '0 - -9223372036854775808', error: runtime}
  - {name: difference-just-fits, expr: '-1 - -9223372036854775808', value: 9223372036854775807, note: Negates and then adds}
  - {name: product-overflows, expr: '4294967296 * 2147483648', error: runtime}
  - {name: product-just-fits, expr: '-4294967296 * 2147483648', value: -9223372036854775808}
  - {name: quotient-overflows, expr: '-9223372036854775808 / -1', error: runtime}
  - {name: remainder-of-the-smallest-fits, expr: '-9223372036854775808 % -1', value: 0}
  - {name: negation-overflows, expr: '-(-9223372036854775808)', error: runtime}
  - {name: overflow-on-the-way, expr: '9223372036854775807 + 1 - 1', error: runtime}
  - {name: strings-have-no-order, expr: '"a" < "b"', error: [runtime, static]}
  - {name: booleans-have-no-order, expr: 'false <= true', error: [runtime, static]}
  - {name: sets-have-no-order, expr: '{1, 2} > {1}', error: [runtime, static], note: Compares sets as Python does}
  - {name: tuples-have-no-order, expr: '(1, 2) >= (1, 1)', error: [runtime, static]}
