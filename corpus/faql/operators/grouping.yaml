section: Operator Precedence
level: must
ruling: FAQL-R1
rule: Prefix operators may be stacked, and arithmetic operators of one level group from the left.
cases:
  - {name: two-nots, condition: '!!true', holds: true}
  - {name: three-nots, condition: '!!!true', holds: false}
  - {name: nots-apart, condition: '! ! false', holds: false}
  - {name: two-negations, condition: '--5 == 5', holds: true}
  - {name: three-negations, condition: '- - -5 == -5', holds: true}
  - {name: minus-then-two-negations, condition: '7---5 == 2', holds: true}
  - {name: mixed-prefixes-parse, condition: '!-!-1', accepted: true, premises: [FAQL-R22.while-parsing]}
  - {name: minus-minus, condition: '10 - 3 - 2 == 5', holds: true}
  - {name: minus-plus, condition: '10 - 3 + 2 == 9', holds: true}
  - {name: divide-divide, condition: '24 / 4 / 2 == 3', holds: true}
  - {name: divide-times, condition: '24 / 4 * 2 == 12', holds: true}
  - {name: times-divide, condition: '3 * 4 / 6 == 2', holds: true}
  - {name: four-terms, condition: '20 - 1 - 2 - 4 == 13', holds: true}
  - {name: rounding-shows-the-grouping, condition: '2 * 7 / 4 == 3', holds: true, note: Ranks division above multiplication}
  - {name: levels-alternate, condition: '20 - 2 * 3 - 8 / 4 / 2 + 1 == 14', holds: true}
