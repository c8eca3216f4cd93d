section: Statement Types, ForEach Statement
level: open
ruling: QONTINUI-R34
rule: Only an array can be iterated, and the loop keeps the one that it began with.
defaults:
  input: {objects: {ui: {log: null, text: a, map: {k: 1}, nothing: null}}}
cases:
  - {name: string, body: 'for x in "ab" { return }', error: static}
  - {name: map, body: 'for x in {"k": 1} { return }', error: static}
  - {name: host-string, body: 'for x in ui.text() { return }', error: runtime}
  - {name: host-map, body: 'for x in ui.map() { return }', error: runtime}
  - {name: null-array, body: 'array xs = null; for x in xs { return }', error: runtime}
  - {name: null-literal, body: 'for x in null { return }', error: runtime}
  - {name: host-null, body: 'for x in ui.nothing() { return }', error: runtime}
  - name: reassigned
    body: 'array xs = [1, 2]; for x in xs { xs = [9]; ui.log(x) }'
    value: null
    calls: 'ui.log(1); ui.log(2)'
  - name: mixed-elements
    body: 'for x in [1, null, "a", [2]] { ui.log(x) }'
    value: null
    calls: 'ui.log(1); ui.log(null); ui.log("a"); ui.log([2])'
    ruling: QONTINUI-R14
