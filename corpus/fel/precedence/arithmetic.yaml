section: Grammar 5 Operator Precedence Table
level: must
rule: Products bind tighter than sums and concatenation, and those tighter than every test.
defaults:
  diagnostics: false
cases:
  - {name: plus-then-times, source: '2 + 3 * 4', value: 14}
  - {name: times-then-plus, source: '2 * 3 + 4', value: 10}
  - {name: plus-then-divide, source: '2 + 6 / 2', value: 5}
  - {name: divide-then-plus, source: '6 / 2 + 1', value: 4}
  - {name: plus-then-remainder, source: '5 + 7 % 4', value: 8}
  - {name: remainder-then-plus, source: '7 % 4 + 1', value: 4}
  - {name: minus-then-times, source: '9 - 2 * 3', value: 3}
  - {name: times-then-minus, source: '4 * 3 - 1', value: 11}
  - {name: minus-then-divide, source: '9 - 6 / 3', value: 7}
  - {name: divide-then-minus, source: '8 / 4 - 2', value: 0}
  - {name: minus-then-remainder, source: '9 - 5 % 3', value: 7}
  - {name: remainder-then-minus, source: '9 % 5 - 1', value: 3}
  - {name: concatenation-then-times, source: "'a' & 2 * null", value: null}
  - {name: sums-around-equals, source: '1 + 4 = 7 - 2', value: true}
  - {name: sums-around-less, source: '1 + 4 < 7 - 1', value: true}
  - {name: products-around-greater, source: '2 * 3 > 8 / 2', value: true}
  - {name: concatenations-around-equals, source: "'a' & 'bc' = 'ab' & 'c'", value: true}
  - {name: concatenations-around-less, source: "'a' & 'b' < 'a' & 'c'", value: true}
  - {name: sum-then-in, source: '1 + 1 in [2]', value: true}
  - {name: concatenation-then-not-in, source: "'a' & 'b' not in ['ab']", value: false}
  - {name: in-then-sum, source: '3 in [1, 2] + 1', value: true}
  - {name: not-in-then-product, source: '4 not in [1, 2] * 2', value: false}
  - {name: parentheses-on-the-left, source: '(2 + 3) * 4', value: 20}
  - {name: parentheses-on-the-right, source: '10 - (4 - 1)', value: 7}
  - {name: parentheses-around-or, source: '(true or true) and false', value: false}
