section: Operators
level: must
rule: >-
  Lists are equal element by element, Maps by keys and values, and Floats by IEEE 754. Values of different types are
  not, unless both are numbers.
ruling: QCL-R16.structure
cases:
  - {name: zero-and-false, source: '0 == false', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}, note: Python and JavaScript say true.}
  - {name: zero-and-empty-string, source: '0 == ""', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: false-and-empty-list, source: 'false == []', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: empty-list-and-empty-map, source: '[] == {}', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: bool-and-its-name, source: 'true == "true"', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: int-and-float-literals, source: '2 == 2.0', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [syntax, static, runtime]}}}
  - {name: lists, source: '[1, [2, "a"]] == [1, [2, "a"]]', value: true, note: JavaScript and Dart compare identity.}
  - {name: lists-differ-last, source: '[1, 2] == [1, 3]', value: false}
  - {name: lists-differ-first, source: '[0, 2] != [1, 2]', value: true}
  - {name: list-order, source: '[1, 2] == [2, 1]', value: false}
  - {name: shorter-list-left, source: '[1] == [1, 2]', value: false, note: A zip that stops at the shorter.}
  - {name: shorter-list-right, source: '[1, 2] == [1]', value: false}
  - {name: empty-lists, source: '[] == []', value: true}
  - {name: int-and-float-in-lists, source: '[1] == [1.0]', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [syntax, static, runtime]}}}
  - {name: bool-and-int-in-lists, source: '[true] == [1]', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}, note: Python's own list equality.}
  - name: maps-in-any-order
    source: '{a: 1, b: {c: 2}} == {b: {c: 2}, a: 1}'
    value: true
    ruling: [QCL-R16.structure, QCL-R28.repeats]
  - {name: map-values-differ, source: '{a: 1, b: 2} == {a: 1, b: 3}', value: false}
  - {name: map-keys-differ, source: '{a: 1} == {b: 1}', value: false}
  - {name: smaller-map-left, source: '{a: 1} == {a: 1, b: 2}', value: false}
  - {name: smaller-map-right, source: '{a: 1, b: 2} == {a: 1}', value: false}
  - {name: nil-entries-under-other-keys, source: '{a: nil} == {b: nil}', value: false}
  - {name: empty-maps, source: '{} != {}', value: false}
  - {name: int-and-float-in-maps, source: '{a: 1} == {a: 1.0}', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [syntax, static, runtime]}}}
  - {name: signed-zeros, source: '0.0 == -0.0', value: true}
  - {name: signed-zeros-in-lists, source: '[0.0] == [-0.0]', value: true}
  - name: not-a-number
    source: '[@x == @x, @x != @x]'
    input: {x: {$float: NaN}}
    value: [false, true]
    premises: [QCL-R32.non-finite]
  - name: not-a-number-in-one-list
    source: '@xs == @xs'
    input: {xs: [{$float: NaN}]}
    value: false
    ruling: QCL-R16.nan-inside
    premises: [QCL-R32.non-finite]
    readings: {matches: {value: true}}
    note: A shortcut on identity.
  - {name: not-a-number-in-one-map, source: '@m == @m', input: {m: {a: {$float: NaN}}}, value: false,
     ruling: QCL-R16.nan-inside, premises: [QCL-R32.non-finite], readings: {matches: {value: true}}}
  - {name: int-and-other-float, source: '[2 == 2.5, 2.5 == 2, 2 != 2.5]', value: [false, false, true],
     ruling: QCL-R16.mixed-types, readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: bool-and-int-in-maps, source: '{a: true} == {a: 1}', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - name: unequal-negates-equal
    source: '[(2 == 2.0) == (2 != 2.0), (2.0 == 2) == (2.0 != 2)]'
    one_of: [{value: [false, false]}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R16.int-and-float, QCL-R16.mixed-types]
  - name: symmetric
    source: '(2 == 2.0) == (2.0 == 2)'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R16.int-and-float, QCL-R16.mixed-types]
  - name: elements-compare-as-operands-do
    source: '[[2] == [2.0], {a: 2} == {a: 2.0}] == [2 == 2.0, 2 == 2.0]'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R16.int-and-float, QCL-R16.mixed-types]
  - {name: repeats-count, source: '[1, 1, 2] == [1, 2, 2]', value: false}
  - {name: inner-lists-differ, source: '[[1, 2], [3]] == [[1], [2, 3]]', value: false}
  - {name: elements-are-not-joined, source: '["a,b"] == ["a", "b"]', value: false}
  - {name: inner-maps-differ, source: '[{a: {b: 1}}] == [{a: {b: 2}}]', value: false}
  - {name: nil-entry-is-an-entry, source: '[{a: nil} == {}, {} == {a: nil}]', value: [false, false]}
  - {name: nil-element-is-an-element, source: '[[nil] == [], [nil] == [nil]]', value: [false, true]}
  - {name: values-under-swapped-keys, source: '{a: 1, b: 2} == {b: 1, a: 2}', value: false}
  - {name: first-entry-differs, source: '{a: 0, b: 2} == {a: 1, b: 2}', value: false}
  - name: unequal-on-lists-and-maps
    source: '[[1] != [1], [1] != [2], {a: 1} != {a: 1}, {a: 1} != {a: 2}]'
    value: [false, true, false, true]
  - name: context-against-a-literal
    source: '[@xs == [1, {a: b}], @m == {k: [2]}]'
    input: {xs: [1, {a: b}], m: {k: [2]}}
    value: [true, true]
