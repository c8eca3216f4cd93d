section: Statement Types, ForEach Statement
level: must
rule: Only an array can be iterated, and the loop keeps the one that it began with.
defaults:
  input: {objects: {ui: {log: null, text: a, map: {k: 1}, nothing: null}}}
  error: [syntax, static, runtime]
cases:
  - name: string
    body: 'for x in "ab" { return }'
    ruling: QONTINUI-R34.strings-and-maps
    readings: {iterable: {value: null}}
  - name: map
    body: 'for x in {"k": 1} { return }'
    ruling: QONTINUI-R34.strings-and-maps
    readings: {iterable: {value: null}}
  - {name: host-string, body: 'for x in ui.text() { return }', premises: [QONTINUI-R34.strings-and-maps]}
  - {name: host-map, body: 'for x in ui.map() { return }', premises: [QONTINUI-R34.strings-and-maps]}
  - {name: null-array, body: 'array xs = null; for x in xs { return }', ruling: QONTINUI-R34.arrays}
  - {name: null-literal, body: 'for x in null { return }', ruling: QONTINUI-R34.arrays}
  - {name: host-null, body: 'for x in ui.nothing() { return }', ruling: QONTINUI-R34.arrays}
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
