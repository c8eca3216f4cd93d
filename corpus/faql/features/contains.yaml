section: Comparison Operators
level: must
ruling: FAQL-R37
rule: With `text_ops`, `contains` finds a substring, case and all. It is false unless both operands are strings.
defaults:
  features: [text_ops]
cases:
  - {name: in-the-middle, condition: '"a photo of" contains "photo"', holds: true}
  - {name: at-the-start, condition: '"photo of" contains "photo"', holds: true}
  - {name: at-the-end, condition: '"a photo" contains "photo"', holds: true}
  - {name: whole, condition: '"photo" contains "photo"', holds: true}
  - {name: absent, condition: '"a phone" contains "photo"', holds: false}
  - {name: operands-swapped, condition: '"photo" contains "a photo"', holds: false}
  - {name: case-matters, condition: '"Photo" contains "photo"', holds: false}
  - {name: not-trimmed, condition: '"photo" contains " photo"', holds: false}
  - {name: empty-in-empty, condition: '"" contains ""', holds: true}
  - {name: no-pattern, condition: '"photo" contains "p.o"', holds: false}
  - {name: no-pattern-check, condition: '"a(b" contains "("', holds: true}
  - {name: computed-right, condition: '"a button" contains role', tree: {role: button}, holds: true}
  - {name: null-left, condition: '(prop("gone") as string contains "") == false', holds: true}
  - {name: null-right, condition: '"null" contains prop("gone") as string', holds: false}
  - {name: int-left, condition: '123 contains "2"', holds: false}
  - {name: int-right, condition: '"123" contains 2', holds: false}
  - {name: bool-left, condition: 'true contains "t"', holds: false}
  - {name: gives-a-bool, condition: '("a" contains "a") + 1 == 2', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: left-is-checked, condition: 'glowing contains "a"', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
  - {name: right-is-checked, condition: '"a" contains glowing', error: [syntax, static], premises: [FAQL-R5.unknown-name]}
