section: Semantics 3.9 Element-Wise Array Operations
level: must
rule: A scalar beside an array meets every element, and keeps its side.
defaults:
  diagnostics: false
cases:
  - {name: add-right, source: '[1, 2] + 10', value: [11, 12], in_edition: {'2026-05': {ruling: FEL-R52}}}
  - {name: subtract-right, source: '[1, 2] - 10', value: [-9, -8]}
  - {name: subtract-left, source: '10 - [1, 2]', value: [9, 8], note: The operands were exchanged.}
  - {name: multiply-right, source: '[1, 2] * 3', value: [3, 6], note: Python repeats the list.}
  - {name: multiply-left, source: '0.5 * [1, 2]', value: [0.5, 1]}
  - {name: divide-right, source: '[2, 5] / 10', value: [0.2, 0.5]}
  - {name: divide-left, source: '10 / [2, 5]', value: [5, 2]}
  - {name: remainder-right, source: '[7, 9] % 4', value: [3, 1]}
  - {name: remainder-left, source: '7 % [4, 5]', value: [3, 2]}
  - {name: concatenate-right, source: "['a', 'b'] & '-'", value: ['a-', 'b-']}
  - {name: concatenate-left, source: "'-' & ['a', 'b']", value: ['-a', '-b']}
  - {name: less-right, source: '[1, 2, 3] < 2', value: [true, false, false]}
  - {name: less-left, source: '2 < [1, 2, 3]', value: [false, false, true]}
  - {name: at-most-left, source: '2 <= [1, 2, 3]', value: [false, true, true]}
  - {name: greater-right, source: '[1, 2, 3] > 2', value: [false, false, true]}
  - {name: at-least-left, source: '2 >= [1, 2, 3]', value: [true, true, false]}
  - {name: empty-left, source: '[] * 2', value: []}
  - {name: empty-right, source: '2 - []', value: []}
  - {name: null-element, source: '[1, null] * 2', value: [2, null]}
  - {name: null-element-on-the-right, source: '2 > [null, 1]', value: [null, true]}
  - {name: chained, source: '[1, 2] * 2 + [10, 20] - 1', value: [11, 23]}
  - {name: zero-is-not-null, source: '[0, 1] + 0', value: [0, 1], note: Truthiness.}
