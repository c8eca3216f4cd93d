section: Operators
level: must
rule: '`in` compares elements as `==` does.'
ruling: QCL-R16.structure
cases:
  - {name: among-other-types, source: '1 in ["1", true, 1.0, [1], 1]', value: true, ruling: QCL-R16.mixed-types,
     tolerates: [QCL-R16.int-and-float], readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: int-is-not-a-float, source: '2 in [2.0]', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [syntax, static, runtime]}}}
  - {name: int-is-not-a-bool, source: '0 in [false]', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}, note: Python says true.}
  - {name: not-in-a-nested-list, source: '4 in [[4]]', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: nil, source: 'nil in [1, nil]', value: true, ruling: QCL-R26.single-value,
     readings: {refused: {error: [syntax, static, runtime]}, gives-nil: {value: null}}}
  - {name: missing-path, source: '@missing in [nil]', value: true, ruling: QCL-R26.single-value,
     readings: {refused: {error: [static, runtime]}, gives-nil: {value: null}}}
  - {name: map, source: '{a: 1} in [{a: 2}, {a: 1}]', value: true, ruling: QCL-R26.single-value,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: absent-map, source: '{a: 1} in [{a: 1, b: 2}]', value: false, ruling: QCL-R26.single-value,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: signed-zero, source: '-0.0 in [0.0]', value: true}
  - {name: not-a-number, source: '@x in [@x]', input: {x: {$float: NaN}}, value: false, ruling: QCL-R16.nan-inside,
     premises: [QCL-R32.non-finite], readings: {matches: {value: true}}, note: JavaScript's includes finds it.}
  - name: subset-of-every-type
    source: '[{a: 1}, [1], "1", 1.5, 1, true, nil] in [nil, true, 1, 1.5, "1", [1], {a: 1}]'
    value: true
    ruling: QCL-R16.mixed-types
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: subset-int-is-not-a-float, source: '[2] in [2.0]', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [syntax, static, runtime]}}}
  - {name: subset-bool-is-not-an-int, source: '[true] in [1]', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - {name: subset-string-is-not-an-int, source: '["1"] in [1]', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}, note: A set keyed by printed form.}
  - name: subset-signed-zero
    source: '[[0.0] in [-0.0], [[-0.0]] in [[0.0]]]'
    value: [true, true]
    note: A set keyed by a Float's bits.
  - {name: subset-not-a-number, source: '[@x] in [@x]', input: {x: {$float: NaN}}, value: false,
     ruling: QCL-R16.nan-inside, premises: [QCL-R32.non-finite], readings: {matches: {value: true}}}
  - name: subset-nested-not-a-number
    source: '[[[@x]] in [[@x]], [{a: @x}] in [{a: @x}]]'
    input: {x: {$float: NaN}}
    value: [false, false]
    ruling: QCL-R16.nan-inside
    premises: [QCL-R32.non-finite]
    readings: {matches: {value: [true, true]}}
  - name: subset-beside-not-a-number
    source: '[1.5, 0.5] in [1.5, @x, 0.5]'
    input: {x: {$float: NaN}}
    value: true
    premises: [QCL-R32.non-finite]
    note: A sort that NaN upsets.
  - {name: subset-inner-lists-keep-order, source: '[[1, 2]] in [[2, 1]]', value: false}
  - {name: subset-inner-lists-keep-length, source: '[[1]] in [[1, 2], []]', value: false}
  - {name: subset-inner-maps-have-no-order, source: '[{a: 1, b: 2}] in [{b: 2, a: 1}]', value: true}
  - {name: subset-inner-maps-differ, source: '[{a: 1}] in [{a: 2}, {b: 1}, {a: 1, b: 1}]', value: false}
  - name: subset-long-with-signed-zero
    sizes: 39
    source: '[-0.0, <<#{i}.0<|>, >>] in [<<#{i}.0<|>, >>, 0.0]'
    value: true
  - name: subset-long-with-a-float
    sizes: 33
    source: '[1.0] in [<<#{i}<|>, >>]'
    value: false
    ruling: QCL-R16.int-and-float
    tolerates: [QCL-R16.mixed-types]
    readings: {numeric: {value: true}, refused: {error: [syntax, static, runtime]}}
  - {name: subset-of-a-list-that-holds-it, source: '[4] in [[4]]', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}, note: JavaScript's == says true.}
  - name: numbers-compare-as-operands-do
    source: '[2 in [2.0], [2] in [2.0]] == [2 == 2.0, 2 == 2.0]'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QCL-R16.int-and-float, QCL-R16.mixed-types]
  - {name: string-is-not-an-int, source: '"1" in [1]', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [syntax, static, runtime]}}}
  - name: subset-of-lists
    source: '[[2], [1]] in [[1], [3], [2]]'
    value: true
    note: Python cannot put a list in a set.
  - {name: subset-with-nil, source: '[[nil] in [1, nil], [nil] in [1]]', value: [true, false]}
  - {name: past-a-nil, source: '1 in [nil, 1]', value: true}
