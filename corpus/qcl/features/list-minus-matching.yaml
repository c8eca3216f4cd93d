section: Feature Flags
level: must
rule: >-
  Subtraction matches elements as `==` does, a List on the right is never one value, and removing what is absent
  changes nothing.
ruling: QCL-R30.listed
defaults:
  features: [sem_arith, adv_arith]
cases:
  - name: absent-value
    source: '[4, 5] - 9'
    value: [4, 5]
    note: Python's remove raises; splice at -1 drops the last.
  - {name: value-from-empty, source: '[] - 9', value: []}
  - {name: nil, source: '[1, nil, nil] - nil', value: [1, null], ruling: QCL-R22.other-types,
     readings: {gives-nil: {value: null}}}
  - {name: map, source: '[{a: 2}, {a: 1}] - {a: 1}', value: [{a: 2}]}
  - {name: list-is-not-one-value, source: '[[1], 1] - [1]', value: [[1]], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: nested-list, source: '[[1], 1] - [[1]]', value: [1], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: int-is-not-a-float-or-a-bool, source: '[1.0, true, 1] - 1', value: [1.0, true],
     ruling: QCL-R16.int-and-float, premises: [QCL-R16.mixed-types], readings: {numeric: {value: [true, 1]}}}
  - {name: list-of-ints-leaves-other-types, source: '[1.0, true, "1", 1, nil] - [1]', value: [1.0, true, "1", null],
     ruling: QCL-R16.int-and-float, premises: [QCL-R16.mixed-types], readings: {numeric: {value: [true, "1", null]}}}
  - {name: list-of-every-type, source: '[nil, true, 1.5, a, {a: 1}, {a: 2}] - [{a: 1}, a, 1.5, true, nil]',
     value: [{a: 2}], ruling: QCL-R16.mixed-types, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: signed-zero, source: '[[0.0] - -0.0, [0.0] - [-0.0]]', value: [[], []], ruling: QCL-R16.structure}
  - name: not-a-number
    source: '[[@x] - @x, [@x] - [@x]]'
    input: {x: {$float: NaN}}
    value: [[{$float: NaN}], [{$float: NaN}]]
    ruling: QCL-R16.nan-inside
    premises: [QCL-R32.non-finite]
    readings: {matches: {one_of: [{value: [[], []]}, {value: [[], [{$float: NaN}]]}, {value: [[{$float: NaN}], []]}]}}
  - name: bool-is-not-an-int
    source: '[[true] - 1, [true] - [1]]'
    value: [[true], [true]]
    ruling: QCL-R16.mixed-types
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Python says that they are equal.
  - name: numbers-compare-as-operands-do
    source: '[[2] - 2.0 == [], [2] - [2.0] == []] == [2 == 2.0, 2 == 2.0]'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    ruling: QCL-R16.structure
    tolerates: [QCL-R16.int-and-float, QCL-R16.mixed-types]
  - {name: lists-of-lists, source: '[[1], [2], [1]] - [[1]]', value: [[2]]}
  - {name: nil-in-a-list, source: '[nil, 1, nil] - [nil]', value: [1]}
