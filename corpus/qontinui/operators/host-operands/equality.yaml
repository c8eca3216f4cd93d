section: Expression Types, Binary Operation Expression
level: must
rule: Values of different types are never equal, unless both are numbers, also when their types show only in the run.
defaults:
  returns: boolean
  input: {objects: {ui: {'yes': true, 'no': false, zero: 0, one: 1, empty: '', digit: '1', word: 'null', none: [], list: [1], map: {}, nothing: null}}}
  tolerates: [QONTINUI-R26.unlike]
cases:
  - name: digit-and-integer
    body: 'return ui.digit() == 1'
    value: false
    ruling: QONTINUI-R26.unlike
    readings: {refused: {error: [syntax, static, runtime]}}
    tolerates: []
  - {name: true-and-one, body: 'return ui.yes() == 1', one_of: [{value: false}, {error: [syntax, static, runtime]}]}
  - name: zero-and-false
    body: 'return ui.zero() == false'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
  - name: empty-string-and-zero
    body: 'return 0 == ui.empty()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
  - name: null-and-zero
    body: 'return ui.nothing() == 0'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
  - {name: false-and-null, body: 'return ui.no() == null', one_of: [{value: false}, {error: [syntax, static, runtime]}]}
  - name: word-and-null
    body: 'return ui.word() == null'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
  - name: list-and-its-element
    body: 'return ui.list() == ui.one()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
  - name: empty-list-and-empty-map
    body: 'return ui.none() == ui.map()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
  - name: empty-list-and-empty-string
    body: 'return ui.none() == ui.empty()'
    one_of: [{value: false}, {error: [syntax, static, runtime]}]
  - name: unequal-digit-and-integer
    body: 'return 1 != ui.digit()'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
  - name: unequal-one-and-true
    body: 'return ui.one() != true'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
  - name: null-and-null
    body: 'return ui.nothing() == null'
    value: true
    ruling: QONTINUI-R26.with-null
    tolerates: []
  - name: integer-and-double
    body: 'return ui.one() == 1.0'
    one_of: [{value: true}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R24.mixing]
