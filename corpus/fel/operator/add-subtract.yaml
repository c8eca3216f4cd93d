section: Semantics 3.3 Operators
level: must
rule: Plus and minus give the sum and the difference of two numbers.
defaults:
  diagnostics: false
cases:
  - {name: add, source: '19 + 23', value: 42}
  - {name: add-fractions, source: '1.25 + 2.5', value: 3.75}
  - {name: add-negative, source: '3 + -8', value: -5}
  - {name: add-to-zero, source: '-2.5 + 2.5', value: 0}
  - {name: subtract, source: '19 - 23', value: -4}
  - {name: subtract-fractions, source: '5 - 0.75', value: 4.25}
  - {name: subtract-negative, source: '-3 - -8', value: 5}
  - {name: past-32-bits, source: '2147483647 + 1', value: 2147483648}
  - {name: below-32-bits, source: '-2147483648 - 1', value: -2147483649}
