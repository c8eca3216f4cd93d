section: Feature Flags
level: open
rule: '`adv_arith` adds only to `+` and `-`.'
ruling: QCL-R30
defaults:
  features: [sem_arith, adv_arith]
cases:
  - {name: numbers, source: '[7 + 2, 7 - 2, 7.5 + 2.0, 7.5 - 2.0]', value: [9, 5, 9.5, 5.5], level: must, ruling: []}
  - {name: string-times-int, source: '"ab" * 2', error: runtime}
  - {name: list-times-int, source: '[1] * 2', error: runtime}
  - {name: list-divided-by-list, source: '[1] / [1]', error: runtime}
  - {name: map-remainder, source: '{a: 1} % "a"', error: runtime}
  - {name: bool-plus-int, source: 'true + 1', error: runtime}
  - {name: overflow, source: '9223372036854775807 + 1', error: runtime, ruling: QCL-R23}
