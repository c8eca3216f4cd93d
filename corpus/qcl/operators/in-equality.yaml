section: Operators
level: open
rule: '`in` compares elements as `==` does. Nil and a Map count as single values.'
ruling: QCL-R16
cases:
  - {name: among-other-types, source: '1 in ["1", true, 1.0, [1], 1]', value: true}
  - {name: int-is-not-a-float, source: '2 in [2.0]', value: false}
  - {name: int-is-not-a-bool, source: '0 in [false]', value: false, note: Python says true.}
  - {name: not-in-a-nested-list, source: '4 in [[4]]', value: false}
  - {name: nil, source: 'nil in [1, nil]', value: true, ruling: QCL-R26}
  - {name: missing-path, source: '@missing in [nil]', value: true, ruling: QCL-R26}
  - {name: map, source: '{a: 1} in [{a: 2}, {a: 1}]', value: true, ruling: [QCL-R16, QCL-R26]}
  - {name: absent-map, source: '{a: 1} in [{a: 1, b: 2}]', value: false, ruling: [QCL-R16, QCL-R26]}
  - {name: signed-zero, source: '-0.0 in [0.0]', value: true}
  - name: not-a-number
    source: '@x in [@x]'
    input: {x: {$float: NaN}}
    value: false
    note: JavaScript's includes finds it.
  - name: subset-of-every-type
    source: '[{a: 1}, [1], "1", 1.5, 1, true, nil] in [nil, true, 1, 1.5, "1", [1], {a: 1}]'
    value: true
  - {name: subset-int-is-not-a-float, source: '[2] in [2.0]', value: false}
  - {name: subset-bool-is-not-an-int, source: '[true] in [1]', value: false}
  - {name: subset-string-is-not-an-int, source: '["1"] in [1]', value: false, note: A set keyed by printed form.}
  - name: subset-signed-zero
    source: '[0.0, [-0.0]] in [[0.0], -0.0]'
    value: true
    note: A set keyed by a Float's bits.
  - {name: subset-not-a-number, source: '[@x] in [@x]', input: {x: {$float: NaN}}, value: false}
  - name: subset-nested-not-a-number
    source: '[[[@x]] in [[@x]], [{a: @x}] in [{a: @x}]]'
    input: {x: {$float: NaN}}
    value: [false, false]
  - name: subset-beside-not-a-number
    source: '[1.5, 0.5] in [1.5, @x, 0.5]'
    input: {x: {$float: NaN}}
    value: true
    level: must
    note: A sort that NaN upsets.
  - {name: subset-inner-lists-keep-order, source: '[[1, 2]] in [[2, 1]]', value: false}
  - {name: subset-inner-lists-keep-length, source: '[[1]] in [[1, 2], []]', value: false}
  - {name: subset-inner-maps-have-no-order, source: '[{a: 1, b: 2}] in [{b: 2, a: 1}]', value: true}
  - {name: subset-inner-maps-differ, source: '[{a: 1}] in [{a: 2}, {b: 1}, {a: 1, b: 1}]', value: false}
  - name: subset-long-with-signed-zero
    source: '[-0.0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39] in [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 0.0]'
    value: true
  - name: subset-long-with-a-float
    source: '[1.0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39] in [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39]'
    value: false
  - {name: subset-of-a-list-that-holds-it, source: '[4] in [[4]]', value: false, note: JavaScript's == says true.}
