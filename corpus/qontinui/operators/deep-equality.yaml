section: Expression Types, Binary Operation Expression
level: must
rule: >-
  Lists, maps and builder results are equal when their contents are, and host objects when their names are. Nothing is
  converted or normalised.
defaults:
  returns: boolean
cases:
  - name: false-is-not-zero
    body: 'return false == 0'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.unlike]
  - name: empty-string-is-not-null
    body: 'return "" == null'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.unlike]
  - name: empty-array-is-not-null
    body: 'return [] == null'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.unlike]
  - name: empty-array-is-not-an-empty-map
    body: 'return [] == {}'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.unlike]
  - {name: no-normalisation, body: 'return "\u00e9" == "e\u0301"', value: false}
  - name: nested-lists
    body: 'return [[1], [2, 3]] == [[1], [2, 3]]'
    value: true
    premises: [QONTINUI-R26.collections]
  - name: last-element-differs
    body: 'return [1, 2] == [1, 3]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: order-of-elements
    body: 'return [1, 2] == [2, 1]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: longer-list
    body: 'return [1] == [1, 2]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: shorter-list
    body: 'return [1, 2] == [1]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: numbers-inside
    body: 'return [[1], [2.0]] == [[1.0], [2]]'
    value: true
    ruling: QONTINUI-R26.inside
    readings: {host-language: {value: false}}
    premises: [QONTINUI-R26.collections, QONTINUI-R24.mixing, QONTINUI-R13.spelling]
  - name: boolean-inside
    body: 'return [true] == [1]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections, QONTINUI-R26.unlike]
    note: the list equality of Python
  - name: order-of-keys
    body: 'return {"a": 1, "b": 2} == {"b": 2, "a": 1}'
    value: true
    premises: [QONTINUI-R26.collections]
  - name: other-key
    body: 'return {"a": 1} == {"b": 1}'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: other-member
    body: 'return {"a": 1, "b": 2} == {"a": 1, "b": 3}'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: extra-key
    body: 'return {"a": 1} == {"a": 1, "b": null}'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: missing-key
    body: 'return {"a": 1, "b": null} == {"a": 1}'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: nan-inside
    parameters: array xs
    body: 'return xs == xs'
    arguments: [[{$float: NaN}]]
    value: false
    ruling: QONTINUI-R26.inside
    readings: {host-language: {value: true}}
    premises: [QONTINUI-R26.collections, QONTINUI-R23.infinity]
  - name: same-host
    parameters: 'object a, object b'
    body: 'return a == b'
    arguments: [{$host: ui}, {$host: ui}]
    input: {objects: {ui: {}}}
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: other-host
    parameters: 'object a, object b'
    body: 'return a == b'
    arguments: [{$host: ui}, {$host: db}]
    input: {objects: {ui: {}, db: {}}}
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: host-is-not-its-name
    parameters: object o
    body: 'return o == "ui"'
    arguments: [{$host: ui}]
    input: {objects: {ui: {}}}
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.unlike]
  - name: same-builder
    body: 'return new A().m(1).build() == new A().m(1).build()'
    value: true
    ruling: QONTINUI-R26.builders
    readings: {identity: {value: false}, refused: {error: [syntax, static, runtime]}}
    tolerates: [QONTINUI-R26.collections]
  - name: other-builder-type
    body: 'return new A().build() == new B().build()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.builders, QONTINUI-R26.collections]
  - name: other-builder-method
    body: 'return new A().m(1).build() == new A().n(1).build()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.builders, QONTINUI-R26.collections]
  - name: other-builder-argument
    body: 'return new A().m(1).build() == new A().m(2).build()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.builders, QONTINUI-R26.collections]
  - name: more-builder-arguments
    body: 'return new A().m(1).build() == new A().m(1, 2).build()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.builders, QONTINUI-R26.collections]
  - name: more-builder-steps
    body: 'return new A().build() == new A().build().build()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.builders, QONTINUI-R42.last-step, QONTINUI-R26.collections]
  - name: first-element-differs
    body: 'return [1, 2] == [3, 2]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: first-member-differs
    body: 'return {"a": 1, "b": 2} == {"a": 3, "b": 2}'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: other-key-holding-null
    body: 'return {"a": null} == {"b": null}'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: other-nesting
    body: 'return [[1], [2, 3]] == [[1, 2], [3]]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
    note: comparing the text that JavaScript makes of an array
  - name: digits-inside
    body: 'return ["1"] == [1]'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections, QONTINUI-R26.unlike]
  - {name: empty-lists, body: 'return [] == []', value: true, premises: [QONTINUI-R26.collections]}
  - {name: empty-maps, body: 'return {} == {}', value: true, premises: [QONTINUI-R26.collections]}
  - name: nested-maps
    body: 'return {"a": {"b": [1]}, "c": null} == {"a": {"b": [1]}, "c": null}'
    value: true
    premises: [QONTINUI-R26.collections]
  - name: array-with-itself
    body: 'array xs = [1]; return xs == xs'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: host-is-no-map
    parameters: object o
    body: 'return o == {"name": "ui"}'
    arguments: [{$host: ui}]
    input: {objects: {ui: {}}}
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.collections]
  - name: numbers-inside-a-map
    body: 'return {"k": 1} == {"k": 1.0}'
    value: true
    premises: [QONTINUI-R26.collections, QONTINUI-R26.inside, QONTINUI-R24.mixing, QONTINUI-R13.spelling]
  - name: numbers-inside-a-builder
    body: 'return new A().build(1) == new A().build(1.0)'
    value: true
    premises: [QONTINUI-R26.builders, QONTINUI-R26.inside, QONTINUI-R24.mixing]
    tolerates: [QONTINUI-R26.collections]
  - name: other-only-step
    body: 'return new A().m() == new A().n()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R26.builders, QONTINUI-R26.collections, QONTINUI-R42.last-step]
