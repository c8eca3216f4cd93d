section: Feature Flags
level: must
rule: >-
  With `adv_arith`, subtracting a value from a List removes its first match, and subtracting a List removes every
  value that it holds.
defaults:
  features: [sem_arith, adv_arith]
cases:
  - {name: value, source: '[4, 5, 6] - 5', value: [4, 6]}
  - {name: first-match-only, source: '[5, 4, 5, 6, 5] - 5', value: [4, 5, 6, 5]}
  - {name: last-element, source: '[4, 5, 6] - 6', value: [4, 5]}
  - {name: keeps-the-order, source: '[4, 5, 6, 7] - 4', value: [5, 6, 7], note: A swap with the last element.}
  - {name: only-element, source: '[4] - 4', value: []}
  - {name: not-an-index, source: '[1, 0, 2] - 0', value: [1, 2]}
  - {name: string, source: '[ab, a, b] - a', value: [ab, b]}
  - {name: touching-minus, source: '[1, -1] -1', value: [-1]}
  - {name: list, source: '[4, 5, 6, 7] - [7, 5]', value: [4, 6]}
  - {name: list-removes-every-match, source: '[5, 5, 4, 5] - [5]', value: [4]}
  - {name: list-keeps-other-repeats, source: '[6, 4, 6, 5] - [5]', value: [6, 4, 6], note: A set difference.}
  - {name: list-with-absent-values, source: '[4, 5] - [5, 9]', value: [4]}
  - {name: empty-list, source: '[4, 5] - []', value: [4, 5]}
  - {name: from-the-empty-list, source: '[] - [4]', value: []}
  - {name: long-lists, sizes: 37, source: '[40, 39, <<#{i+1}, >>1] - [<<#{i+1}<|>, >>]', value: [40, 39, 1]}
  - {name: groups-from-the-left, source: '[4, 5] - [4] + [4]', value: [5, 4]}
  - {name: binds-tighter-than-in, source: '4 in [4, 5] - 4', value: false}
  - {name: operand-is-unchanged, source: '[@xs - 1, @xs - [2], @xs]', input: {xs: [1, 2]}, value: [[2], [1], [1, 2]]}
  - {name: without-sem-arith, source: '[4, 5, 6, 4] - [5] - 4', features: [adv_arith], value: [6, 4]}
