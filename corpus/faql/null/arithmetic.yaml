section: Null Handling (Safe Navigation)
level: must
ruling: FAQL-R19
rule: Arithmetic with a null operand gives null.
defaults:
  readings: {error: {error: runtime}}
cases:
  - {name: plus-left, condition: 'prop("gone") as int + 2 == prop("gone") as int', holds: true}
  - {name: plus-right, condition: '2 + prop("gone") as int == prop("gone") as int', holds: true}
  - {name: plus-both, condition: 'prop("gone") as int + prop("gone") as int == prop("gone") as int', holds: true}
  - {name: minus-left, condition: 'prop("gone") as int - 2 == prop("gone") as int', holds: true}
  - {name: minus-right, condition: '2 - prop("gone") as int == prop("gone") as int', holds: true}
  - {name: minus-both, condition: 'prop("gone") as int - prop("gone") as int == prop("gone") as int', holds: true}
  - {name: times-left, condition: 'prop("gone") as int * 2 == prop("gone") as int', holds: true}
  - {name: times-right, condition: '2 * prop("gone") as int == prop("gone") as int', holds: true}
  - {name: times-both, condition: 'prop("gone") as int * prop("gone") as int == prop("gone") as int', holds: true}
  - {name: divide-left, condition: 'prop("gone") as int / 2 == prop("gone") as int', holds: true}
  - {name: divide-right, condition: '2 / prop("gone") as int == prop("gone") as int', holds: true}
  - {name: divide-both, condition: 'prop("gone") as int / prop("gone") as int == prop("gone") as int', holds: true}
  - {name: negation, condition: '-prop("gone") as int == prop("gone") as int', holds: true}
  - name: negated-literal
    condition: '-null== prop("gone") as int'
    holds: true
    ruling: FAQL-R6.null
    premises: [FAQL-R19]
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: times-zero, condition: '0 * prop("gone") as int == 0', holds: false}
  - {name: through-a-chain, condition: '(1 + prop("gone") as int) * 2 + 3 == prop("gone") as int', holds: true}
  - {name: then-ordered, condition: 'prop("gone") as int + 1 > 0', holds: false}
  - name: null-by-zero
    condition: 'prop("gone") as int / 0 == prop("gone") as int'
    holds: true
    readings: {error: {error: [syntax, static, runtime]}}
