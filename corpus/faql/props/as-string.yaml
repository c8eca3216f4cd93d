section: Resolution & Casting
level: must
ruling: FAQL-R26.across
rule: >-
  `as string` writes a Bool as `true` or `false`, and an Int in decimal.
defaults:
  readings: {never: {gives: null}, error: {error: runtime}}
cases:
  - {name: 'true', expression: 'prop("a") as string', props: {a: true}, among: ['true'], gives: 'true', note: Python writes True}
  - {name: 'false', expression: 'prop("a") as string', props: {a: false}, among: ['false'], gives: 'false'}
  - {name: int, expression: 'prop("a") as string', props: {a: 120}, among: ['120'], gives: '120'}
  - {name: zero, expression: 'prop("a") as string', props: {a: 0}, among: ['0'], gives: '0'}
  - {name: negative, expression: 'prop("a") as string', props: {a: -7}, among: ['-7'], gives: '-7'}
  - {name: largest, expression: 'prop("a") as string', props: {a: 9223372036854775807}, among: ['9223372036854775807'], gives: '9223372036854775807'}
