section: Grammar 3.3 Reserved Words
level: must
rule: >-
  A reserved word is no name: not of a binding, a context reference or an unquoted object key, and not an operand.
ruling: FEL-R3.names
cases:
  - {name: true-as-binding, source: 'let true = 1 in 2', accepted: false}
  - {name: false-as-binding, source: 'let false = 1 in 2', accepted: false}
  - {name: null-as-binding, source: 'let null = 1 in 2', accepted: false}
  - {name: and-as-binding, source: 'let and = 1 in 2', accepted: false}
  - {name: or-as-binding, source: 'let or = 1 in 2', accepted: false}
  - {name: not-as-binding, source: 'let not = 1 in 2', accepted: false}
  - {name: in-as-binding, source: 'let in = 1 in 2', accepted: false}
  - {name: if-as-binding, source: 'let if = 1 in 2', accepted: false}
  - {name: then-as-binding, source: 'let then = 1 in 2', accepted: false}
  - {name: else-as-binding, source: 'let else = 1 in 2', accepted: false}
  - {name: let-as-binding, source: 'let let = 1 in 2', accepted: false}
  - {name: true-as-context, source: '@true', accepted: false}
  - {name: false-as-context, source: '@false', accepted: false}
  - {name: null-as-context, source: '@null', accepted: false}
  - {name: and-as-context, source: '@and', accepted: false}
  - {name: or-as-context, source: '@or', accepted: false}
  - {name: not-as-context, source: '@not', accepted: false}
  - {name: in-as-context, source: '@in', accepted: false}
  - {name: if-as-context, source: '@if', accepted: false}
  - {name: then-as-context, source: '@then', accepted: false}
  - {name: else-as-context, source: '@else', accepted: false}
  - {name: let-as-context, source: '@let', accepted: false}
  - {name: true-as-key, source: '{true: 1}', accepted: false}
  - {name: false-as-key, source: '{false: 1}', accepted: false}
  - {name: null-as-key, source: '{null: 1}', accepted: false}
  - {name: and-as-key, source: '{and: 1}', accepted: false}
  - {name: or-as-key, source: '{or: 1}', accepted: false}
  - {name: not-as-key, source: '{not: 1}', accepted: false}
  - {name: in-as-key, source: '{in: 1}', accepted: false}
  - {name: if-as-key, source: '{if: 1}', accepted: false}
  - {name: then-as-key, source: '{then: 1}', accepted: false}
  - {name: else-as-key, source: '{else: 1}', accepted: false}
  - {name: let-as-key, source: '{let: 1}', accepted: false}
  - {name: and-as-operand, source: '1 + and', accepted: false}
  - {name: or-as-operand, source: '1 + or', accepted: false}
  - {name: in-as-operand, source: '1 + in', accepted: false}
  - {name: then-as-operand, source: '1 + then', accepted: false}
  - {name: else-as-operand, source: '1 + else', accepted: false}
  - {name: let-as-operand, source: '1 + let', accepted: false}
