section: Expression Types, Method Call Expression
level: must
ruling: QONTINUI-R46.methods
rule: >-
  With `value_methods`, a string has `contains` and `length`, and an array `contains` and `size`. They are not host
  calls.
defaults:
  features: [value_methods]
cases:
  - {name: length, returns: integer, body: 'string s = "abc"; return s.length()', value: 3, calls: []}
  - {name: length-of-empty, returns: integer, body: 'string s = ""; return s.length()', value: 0}
  - name: length-in-code-points
    returns: integer
    body: 'string s = "é😀"; return s.length()'
    value: 2
    note: counting bytes or UTF-16 units
  - {name: length-counts-marks, returns: integer, body: 'string s = "e\u0301"; return s.length()', value: 2}
  - {name: string-contains, returns: boolean, body: 'string s = "abcd"; return s.contains("bc")', value: true}
  - {name: string-lacks, returns: boolean, body: 'string s = "abc"; return s.contains("B")', value: false}
  - {name: contains-empty, returns: boolean, body: 'string s = "abc"; return s.contains("")', value: true}
  - {name: contains-is-no-pattern, returns: boolean, body: 'string s = "abc"; return s.contains("a.c")', value: false}
  - {name: size, returns: integer, body: 'array xs = [[1], [2, 3]]; return xs.size()', value: 2}
  - {name: size-of-empty, returns: integer, body: 'array xs = []; return xs.size()', value: 0}
  - {name: array-contains, returns: boolean, body: 'array xs = ["b", "a"]; return xs.contains("a")', value: true}
  - name: array-lacks
    returns: boolean
    body: 'array xs = [1, 2]; return xs.contains(true)'
    value: false
    premises: [QONTINUI-R26.unlike]
  - name: contains-an-equal-number
    returns: boolean
    body: 'array xs = [1]; return xs.contains(1.0)'
    value: true
    premises: [QONTINUI-R24.mixing]
  - name: contains-deeply-equal
    returns: boolean
    body: 'array xs = [[1]]; return xs.contains([1])'
    value: true
    premises: [QONTINUI-R26.collections]
  - name: on-a-loop-variable
    body: 'for s in ["ab", ""] { ui.log(s.length()) }'
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(2); ui.log(0)'
  - {name: as-a-statement, body: 'string s = "a"; s.length()', value: null, calls: []}
  - name: string-has-no-size
    body: 'string s = "a"; s.size()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R41.built-in, QONTINUI-R41.phase]
  - name: array-has-no-length
    body: 'array xs = [1]; xs.length()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R41.built-in, QONTINUI-R41.phase]
  - name: map-has-no-size
    body: 'object o = {}; o.size()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R41.built-in]
  - name: null-array
    body: 'array xs = null; xs.size()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R12.array]
  - name: string-contains-a-number
    body: 'string s = "1"; s.contains(1)'
    error: [syntax, static]
    ruling: QONTINUI-R46.types
    readings: {unknown: {error: runtime}}
  - {name: element-contains-a-number, body: 'for s in ["1"] { s.contains(1) }', error: [syntax, static, runtime]}
  - name: length-has-a-known-type
    body: 'string s = "a"; if false { s = s.length() }'
    error: [syntax, static]
    ruling: QONTINUI-R46.types
    readings: {unknown: {value: null}}
  - name: contains-has-a-known-type
    body: 'array xs = []; if false { integer n = xs.contains(1) }'
    error: [syntax, static]
    ruling: QONTINUI-R46.types
    readings: {unknown: {value: null}}
  - name: contains-without-an-argument
    body: 'array xs = [1]; xs.contains()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R41.built-in, QONTINUI-R41.phase]
  - name: length-with-an-argument
    body: 'string s = "a"; s.length(1)'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R41.built-in, QONTINUI-R41.phase]
  - name: host-keeps-its-methods
    returns: integer
    body: 'return ui.size()'
    input: {objects: {ui: {size: 9}}}
    value: 9
    calls: 'ui.size()'
  - name: off
    body: 'string s = "a"; s.length()'
    features: []
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.built-in
    readings: {has-methods: {value: null}}
    tolerates: [QONTINUI-R41.phase]
  - name: other-feature-is-not-enough
    body: 'array xs = [1]; xs.size()'
    features: [string_concat]
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.built-in
    readings: {has-methods: {value: null}}
    tolerates: [QONTINUI-R41.phase]
  - name: both-features
    returns: string
    body: 'string s = "ab"; return s + s.length()'
    features: [string_concat, value_methods]
    value: ab2
