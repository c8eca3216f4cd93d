section: Statement Types, ForEach Statement
level: must
rule: Only an array can be iterated, and the loop keeps the one that it began with.
defaults:
  input: {objects: {ui: {log: null, text: a, map: {k: 1}, nothing: null}}}
cases:
  - name: string
    body: 'for x in "ab" { return }'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R34.strings-and-maps
    readings: {iterable: {value: null}}
    tolerates: [QONTINUI-R16.conditions]
  - name: map
    body: 'for x in {"k": 1} { return }'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R34.strings-and-maps
    readings: {iterable: {value: null}}
    tolerates: [QONTINUI-R16.conditions]
  - name: host-string
    body: 'for x in ui.text() { return }'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R34.strings-and-maps]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: host-map
    body: 'for x in ui.map() { return }'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R34.strings-and-maps]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: null-array
    body: 'array xs = null; for x in xs { return }'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R34.arrays
    tolerates: [QONTINUI-R12.array, QONTINUI-R41.phase]
  - name: null-literal
    body: 'for x in null { return }'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R34.arrays
    tolerates: [QONTINUI-R41.phase]
  - name: host-null
    body: 'for x in ui.nothing() { return }'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R34.arrays
    tolerates: [QONTINUI-R16.unknown-values, QONTINUI-R41.phase]
  - name: reassigned
    body: 'array xs = [1, 2]; for x in xs { xs = [9]; ui.log(x) }'
    value: null
    calls: 'ui.log(1); ui.log(2)'
    ruling: QONTINUI-R34.arrays
  - name: mixed-elements
    body: 'for x in [1, null, "a", [2]] { ui.log(x) }'
    value: null
    calls: 'ui.log(1); ui.log(null); ui.log("a"); ui.log([2])'
    ruling: QONTINUI-R14.mixed-array
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: null-not-reached
    body: 'if false { for x in null { return } }'
    value: null
    ruling: QONTINUI-R41.phase
    readings: {before-the-run: {error: [syntax, static]}}
  - name: mixed-argument
    parameters: array xs
    body: 'for x in xs { ui.log(x) }'
    arguments: [[1, a]]
    value: null
    calls: 'ui.log(1); ui.log("a")'
    ruling: QONTINUI-R14.mixed-array
    readings: {refused: {error: [syntax, static, runtime]}}
