section: Semantics 3.5.5 Logical Functions
level: must
rule: selected tells whether an array holds a string.
defaults:
  diagnostics: false
cases:
  - {name: first, source: "selected(['a', 'b'], 'a')", value: true}
  - {name: last, source: "selected($picks, 'c')", input: {data: {picks: [a, b, c]}}, value: true}
  - {name: absent, source: "selected(['a', 'b'], 'c')", value: false}
  - {name: empty, source: "selected([], 'a')", value: false}
  - {name: no-substrings, source: "selected(['ab'], 'a')", value: false}
  - {name: case-matters, source: "selected(['a'], 'A')", value: false}
  - {name: past-a-null, source: "selected([null, 'a'], 'a')", value: true}
  - name: numbers-in-the-array
    source: "selected([1], '1')"
    one_of: [{value: null}, {value: false}]
    diagnostics: true
    tolerates: [FEL-R27.mismatch]
  - name: number-sought
    source: 'selected([1], 1)'
    value: null
    diagnostics: true
    ruling: FEL-R39.selected
    readings: {like-in: {value: true, diagnostics: false}}
  - name: number-sought-in-nothing
    source: 'selected([], 1)'
    value: null
    diagnostics: true
    ruling: FEL-R39.selected
    readings: {like-in: {value: false, diagnostics: false}}
  - {name: last-of-many, sizes: 300, source: "selected([<<'k#{i}'<|>, >>], 'k#{n}')", value: true}
