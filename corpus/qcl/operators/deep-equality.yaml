section: Operators
level: open
rule: >-
  Values of different types are unequal, Int and Float included. Lists compare in order, maps by keys and values,
  Floats by IEEE 754.
ruling: QCL-R16
cases:
  - {name: zero-and-false, source: '0 == false', value: false, note: Python and JavaScript say true.}
  - {name: zero-and-empty-string, source: '0 == ""', value: false}
  - {name: false-and-empty-list, source: 'false == []', value: false}
  - {name: empty-list-and-empty-map, source: '[] == {}', value: false}
  - {name: bool-and-its-name, source: 'true == "true"', value: false}
  - {name: int-and-float-literals, source: '2 == 2.0', value: false}
  - {name: lists, source: '[1, [2, "a"]] == [1, [2, "a"]]', value: true, note: JavaScript and Dart compare identity.}
  - {name: lists-differ-last, source: '[1, 2] == [1, 3]', value: false}
  - {name: lists-differ-first, source: '[0, 2] != [1, 2]', value: true}
  - {name: list-order, source: '[1, 2] == [2, 1]', value: false}
  - {name: shorter-list-left, source: '[1] == [1, 2]', value: false, note: A zip that stops at the shorter.}
  - {name: shorter-list-right, source: '[1, 2] == [1]', value: false}
  - {name: empty-lists, source: '[] == []', value: true}
  - {name: int-and-float-in-lists, source: '[1] == [1.0]', value: false}
  - {name: bool-and-int-in-lists, source: '[true] == [1]', value: false, note: Python's own list equality.}
  - {name: maps-in-any-order, source: '{a: 1, b: {c: 2}} == {b: {c: 2}, a: 1}', value: true, ruling: [QCL-R16, QCL-R28]}
  - {name: map-values-differ, source: '{a: 1, b: 2} == {a: 1, b: 3}', value: false}
  - {name: map-keys-differ, source: '{a: 1} == {b: 1}', value: false}
  - {name: smaller-map-left, source: '{a: 1} == {a: 1, b: 2}', value: false}
  - {name: smaller-map-right, source: '{a: 1, b: 2} == {a: 1}', value: false}
  - {name: nil-entries-under-other-keys, source: '{a: nil} == {b: nil}', value: false}
  - {name: empty-maps, source: '{} != {}', value: false}
  - {name: int-and-float-in-maps, source: '{a: 1} == {a: 1.0}', value: false}
  - {name: signed-zeros, source: '0.0 == -0.0', value: true}
  - {name: signed-zeros-in-lists, source: '[0.0] == [-0.0]', value: true}
  - {name: not-a-number, source: '[@x == @x, @x != @x]', input: {x: {$float: NaN}}, value: [false, true]}
  - name: not-a-number-in-one-list
    source: '@xs == @xs'
    input: {xs: [{$float: NaN}]}
    value: false
    note: A shortcut on identity.
  - {name: not-a-number-in-one-map, source: '@m == @m', input: {m: {a: {$float: NaN}}}, value: false}
