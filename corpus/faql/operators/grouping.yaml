section: Operator Precedence
level: open
ruling: FAQL-R1
rule: Prefix operators may be stacked, and arithmetic operators of one level group from the left.
cases:
  - {name: two-nots, condition: '!!true', holds: true}
  - {name: three-nots, condition: '!!!true', holds: false}
  - {name: nots-apart, condition: '! ! false', holds: false}
  - {name: two-negations, condition: '--5 == 5', holds: true}
  - {name: three-negations, condition: '- - -5 == -5', holds: true}
  - {name: minus-then-two-negations, condition: '7---5 == 2', holds: true}
  - {name: mixed-prefixes-parse, condition: '!-!-1', accepted: true}
  - {name: minus-minus, condition: '10 - 3 - 2 == 5', holds: true}
  - {name: minus-plus, condition: '10 - 3 + 2 == 9', holds: true}
  - {name: divide-divide, condition: '24 / 4 / 2 == 3', holds: true}
  - {name: divide-times, condition: '24 / 4 * 2 == 12', holds: true}
  - {name: times-divide, condition: '3 * 4 / 6 == 2', holds: true}
  - {name: four-terms, condition: '20 - 1 - 2 - 4 == 13', holds: true}
