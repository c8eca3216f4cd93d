section: Grammar 4 Expression Grammar
level: must
rule: The prefixes not and minus may be stacked in any order, and need an operand.
cases:
  - {name: not, source: 'not true', accepted: true}
  - {name: not-comment, source: 'not/*a*/true', accepted: true}
  - {name: not-not, source: 'not not not true', accepted: true}
  - {name: not-parenthesised, source: 'not(true)', accepted: true, ruling: FEL-R15}
  - {name: minus-tight, source: '-$a', accepted: true}
  - {name: minus-blank, source: '- $a', accepted: true}
  - {name: minus-comment, source: '-/*a*/1', accepted: true}
  - {name: minus-minus, source: '---1', accepted: true}
  - {name: minus-not, source: '-not true', accepted: true}
  - {name: not-minus, source: 'not-1', accepted: true}
  - {name: not-after-a-product, source: '1 * not true', accepted: true}
  - {name: not-after-equals, source: 'true = not true', accepted: true}
  - {name: minus-after-a-product, source: '2*-3', accepted: true}
  - {name: not-alone, source: 'not', accepted: false}
  - {name: minus-alone, source: '-', accepted: false}
  - {name: not-after-its-operand, source: 'true not', accepted: false}
  - {name: plus, source: '+$a', accepted: false}
  - {name: plus-after-an-operator, source: '1 + +2', accepted: false}
