section: Grammar 5 Operator Precedence Table
level: must
rule: From loose to tight come or, and, equality, comparison and membership.
defaults:
  diagnostics: false
cases:
  - {name: or-then-and, source: 'true or true and false', value: true}
  - {name: and-then-or, source: 'false and true or true', value: true}
  - {name: or-then-equals, source: 'true or true = false', value: true}
  - {name: equals-then-or, source: 'false = true or true', value: true}
  - {name: or-then-unequal, source: 'true or true != true', value: true}
  - {name: and-then-equals, source: 'false and false = false', value: false}
  - {name: equals-then-and, source: 'false = false and false', value: false}
  - {name: and-then-unequal, source: 'false and true != true', value: false}
  - {name: unequal-then-and, source: 'true != true and false', value: false}
  - {name: comparisons-around-or, source: '2 < 1 or 2 > 1', value: true}
  - {name: comparisons-around-and, source: '1 <= 2 and 1 >= 2', value: false}
  - {name: memberships-around-or, source: '1 in [2] or 1 not in [2]', value: true}
  - {name: memberships-around-and, source: '1 in [1] and 2 in [2]', value: true}
  - {name: equals-then-less, source: 'true = 1 < 2', value: true}
  - {name: equals-then-greater, source: 'true = 1 > 2', value: false}
  - {name: unequal-then-at-most, source: 'true != 1 <= 2', value: false}
  - {name: unequal-then-at-least, source: 'true != 1 >= 2', value: true}
  - {name: less-then-equals, source: '1 < 2 = true', value: true}
  - {name: comparisons-around-unequal, source: '1 > 2 != 3 <= 4', value: true}
  - {name: equals-then-in, source: 'true = 1 in [1]', value: true}
  - {name: unequal-then-not-in, source: 'true != 1 not in [1]', value: true}
  - {name: in-then-equals, source: '1 in [1] = true', value: true}
  - {name: less-then-in, source: 'null < 1 in [1]', value: null}
  - {name: at-least-then-not-in, source: 'null >= 1 not in [1]', value: null}
  - {name: in-then-less, source: '1 in [1] < null', value: null}
