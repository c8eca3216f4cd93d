section: Resolution & Casting
level: open
ruling: FAQL-R26
rule: >-
  `as string` writes a Bool as `true` or `false`, and an Int in decimal.
cases:
  - {name: 'true', condition: 'prop("a") as string == "true"', props: {a: true}, holds: true, note: Python writes True}
  - {name: 'false', condition: 'prop("a") as string == "false"', props: {a: false}, holds: true}
  - {name: int, condition: 'prop("a") as string == "120"', props: {a: 120}, holds: true}
  - {name: zero, condition: 'prop("a") as string == "0"', props: {a: 0}, holds: true}
  - {name: negative, condition: 'prop("a") as string == "-7"', props: {a: -7}, holds: true}
  - {name: largest, condition: 'prop("a") as string == "9223372036854775807"', props: {a: 9223372036854775807}, holds: true}
