section: Operators
level: must
rule: '`+`, `-`, `*`, `/` and `%` add, subtract, multiply, divide and take the remainder.'
cases:
  - {name: add, source: '19 + 4', value: 23}
  - {name: add-negatives, source: '-19 + -4', value: -23}
  - {name: add-floats, source: '1.25 + 4.5', value: 5.75}
  - {name: subtract, source: '19 - 4', value: 15}
  - {name: subtract-below-zero, source: '4 - 19', value: -15}
  - {name: subtract-floats, source: '1.25 - 4.5', value: -3.25}
  - {name: multiply, source: '19 * 4', value: 76}
  - {name: multiply-negatives, source: '-19 * -4', value: 76}
  - {name: multiply-by-zero, source: '19 * 0', value: 0}
  - {name: multiply-floats, source: '1.25 * -4.5', value: -5.625}
  - {name: divide, source: '20 / 4', value: 5}
  - {name: divide-zero, source: '0 / 4', value: 0}
  - {name: divide-floats, source: '4.5 / 0.25', value: 18.0}
  - name: divide-by-a-tiny-float
    source: '0.000000000000000000002 / 0.000000000000000000001'
    value: 2.0
    note: A zero test with a tolerance.
  - {name: remainder, source: '19 % 4', value: 3}
  - {name: remainder-of-a-multiple, source: '20 % 4', value: 0}
  - {name: remainder-of-a-smaller-number, source: '4 % 19', value: 4}
  - {name: remainder-of-zero, source: '0 % 4', value: 0}
  - {name: failing-left, source: '!@n + 1', input: {n: 1}, error: [static, runtime]}
  - {name: failing-right, source: '1 * !@n', input: {n: 1}, error: [static, runtime]}
  - name: remainder-of-a-negative-multiple
    source: '[-20 % 4, 20 % -4, 7 % -1]'
    value: [0, 0, 0]
    note: The divisor added to every negative remainder.
