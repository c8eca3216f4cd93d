section: Null Handling (Safe Navigation)
level: open
ruling: FAQL-R19
rule: Arithmetic with a null operand gives null.
cases:
  - {name: plus-left, condition: 'prop("gone") as int + 2 == null', holds: true}
  - {name: plus-right, condition: '2 + prop("gone") as int == null', holds: true}
  - {name: plus-both, condition: 'null + null == null', holds: true}
  - {name: minus-left, condition: 'prop("gone") as int - 2 == null', holds: true}
  - {name: minus-right, condition: '2 - prop("gone") as int == null', holds: true}
  - {name: minus-both, condition: 'null - null == null', holds: true}
  - {name: times-left, condition: 'prop("gone") as int * 2 == null', holds: true}
  - {name: times-right, condition: '2 * prop("gone") as int == null', holds: true}
  - {name: times-both, condition: 'null * null == null', holds: true}
  - {name: divide-left, condition: 'prop("gone") as int / 2 == null', holds: true}
  - {name: divide-right, condition: '2 / prop("gone") as int == null', holds: true}
  - {name: divide-both, condition: 'null / null == null', holds: true}
  - {name: negation, condition: '-prop("gone") as int == null', holds: true}
  - {name: negated-literal, condition: '-null == null', holds: true}
  - {name: times-zero, condition: '0 * prop("gone") as int == 0', holds: false}
  - {name: through-a-chain, condition: '(1 + prop("gone") as int) * 2 + 3 == null', holds: true}
  - {name: then-ordered, condition: 'prop("gone") as int + 1 > 0', holds: false}
