section: Values
level: must
rule: A value is a String, an Int, a Float, a Bool, nil, a List or a Map, and keeps its type wherever it is put.
cases:
  - {name: through-a-list, source: '["1", 1, 1.0, true, nil, [], {}]', value: ["1", 1, 1.0, true, null, [], {}]}
  - name: through-a-map
    source: '{s: "1", i: 1, f: 1.0, b: true, u: nil, l: [], m: {}}'
    value: {s: "1", i: 1, f: 1.0, b: true, u: null, l: [], m: {}}
  - name: through-the-context
    source: '@v'
    input: {v: ["1", 1, 1.0, true, null, [], {}]}
    value: ["1", 1, 1.0, true, null, [], {}]
  - {name: nil-is-a-value, source: '[nil, nil, 3].2', value: 3, note: Nil elements dropped.}
