section: Feature Flags
level: must
rule: With `adv_arith`, adding a List to a List joins them, and adding another value appends it.
defaults:
  features: [sem_arith, adv_arith]
cases:
  - {name: join, source: '[1, 2] + [3, 4]', value: [1, 2, 3, 4]}
  - {name: join-keeps-repeats, source: '[2, 1] + [1, 2]', value: [2, 1, 1, 2]}
  - {name: join-empty-left, source: '[] + [1]', value: [1]}
  - {name: join-empty-right, source: '[1] + []', value: [1]}
  - {name: join-is-one-level-deep, source: '[1] + [[2]]', value: [1, [2]]}
  - {name: append, source: '[1, 2] + 3', value: [1, 2, 3]}
  - {name: append-to-empty, source: '[] + 3', value: [3]}
  - {name: append-a-repeat, source: '[3] + 3', value: [3, 3]}
  - {name: append-a-whole-string, source: '[1] + "ab"', value: [1, "ab"], note: Python's += spreads it.}
  - {name: groups-from-the-left, source: '[1] + 2 + 3', value: [1, 2, 3]}
  - name: operand-is-unchanged
    source: '[@xs + 2, @xs + [3], @xs]'
    input: {xs: [1]}
    value: [[1, 2], [1, 3], [1]]
    note: The context changed in place.
  - {name: without-sem-arith, source: '[1] + [2] + 3', features: [adv_arith], value: [1, 2, 3]}
  - {name: append-a-map-whole, source: '[1] + {a: 2}', value: [1, {a: 2}]}
  - {name: append-false, source: '[1] + false + 0 + ""', value: [1, false, 0, ""]}
  - {name: to-itself, source: '@xs + @xs', input: {xs: [1, 2]}, value: [1, 2, 1, 2]}
