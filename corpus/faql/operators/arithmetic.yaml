section: Operator Precedence
level: must
ruling: FAQL-R1
rule: Ints add, subtract, multiply, divide and negate, although the EBNF leaves those operators out.
cases:
  - {name: sum, condition: '7 + 5 == 12', holds: true}
  - {name: sum-is-not-anything, condition: '7 + 5 == 75', holds: false}
  - {name: difference, condition: '7 - 5 == 2', holds: true}
  - {name: negative-difference, condition: '5 - 7 == -2', holds: true}
  - {name: product, condition: '7 * 5 == 35', holds: true}
  - {name: product-with-zero, condition: '7 * 0 == 0', holds: true}
  - {name: product-of-negatives, condition: '-7 * -5 == 35', holds: true}
  - {name: quotient, condition: '35 / 5 == 7', holds: true}
  - {name: negative-quotient, condition: '35 / -5 == -7', holds: true}
  - {name: zero-divided, condition: '0 / 5 == 0', holds: true}
  - {name: negation, condition: '-5 + 5 == 0', holds: true}
  - {name: negated-zero, condition: '-0 == 0', holds: true}
  - {name: negated-brackets, condition: '-(2 - 5) == 3', holds: true}
  - {name: negated-prop, condition: '-prop("a") as int == 4', props: {a: -4}, holds: true}
  - {name: minus-a-negative, condition: '7 - -5 == 12', holds: true}
  - {name: minus-touching-the-right, condition: '7 -5 == 2', holds: true, note: Reads the sign as part of the literal}
  - {name: less-than-a-negative, condition: '-2<-1', holds: true}
  - {name: three-terms, condition: '1 + 2 + 4 == 7', holds: true}
  - {name: three-factors, condition: '2 * 3 * 5 == 30', holds: true}
  - {name: zero-has-no-sign, condition: '0 * -5 == 0 && 0 / -5 >= 0', holds: true}
  - {name: minus-touching-a-word, condition: 'children.length-siblings.length-1 == -1', holds: true, note: Takes the hyphen into the word}
