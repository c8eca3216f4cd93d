section: Semantics 3.9 Element-Wise Array Operations
level: must
rule: >-
  An arithmetic, ordering or string operator pairs the elements of two arrays of one length. Other lengths are an error.
defaults:
  diagnostics: false
cases:
  - {name: add, source: '[1, 2] + [10, 20]', value: [11, 22], note: Python joins the lists.}
  - {name: subtract, source: '[1, 2] - [10, 30]', value: [-9, -28]}
  - {name: multiply, source: '[2, 3, 4] * [5, 6, 7]', value: [10, 18, 28]}
  - {name: divide, source: '[1, 9] / [2, 3]', value: [0.5, 3]}
  - {name: remainder, source: '[7, -7] % [4, 5]', value: [3, -2]}
  - {name: concatenate, source: "['a', 'b'] & ['x', 'z']", value: ['ax', 'bz']}
  - {name: less, source: '[1, 2, 3] < [2, 2, 2]', value: [true, false, false], note: Python compares the lists whole.}
  - {name: at-most, source: '[1, 2, 3] <= [2, 2, 2]', value: [true, true, false]}
  - {name: greater, source: "['a', 'c'] > ['b', 'b']", value: [false, true]}
  - {name: at-least, source: '[@2031-01-01, @2031-01-02] >= [@2031-01-02, @2031-01-02]', value: [false, true]}
  - {name: one-element, source: '[2] * [3]', value: [6]}
  - {name: empty, source: '[] + []', value: []}
  - {name: null-elements, source: '[1, null, 3] + [null, 2, 3]', value: [null, null, 6]}
  - {name: null-elements-compared, source: '[null, 1] < [2, 2]', value: [null, true]}
  - {name: null-elements-joined, source: "['a', 'b'] & [null, 'c']", value: [null, 'bc']}
  - name: row-totals
    source: 'sum($r[*].q * $r[*].p)'
    input: {data: {r: [{q: 3, p: 1.25}, {q: 7, p: 1.5}]}}
    value: 14.25
  - {name: left-longer, source: '[1, 2, 3] + [1, 2]', value: null, diagnostics: true, note: zip stops at the shorter.}
  - {name: right-longer, source: '[1, 2] * [1, 2, 3]', value: null, diagnostics: true}
  - {name: one-element-is-no-scalar, source: '[2] * [1, 2]', value: null, diagnostics: true, note: NumPy broadcasts it.}
  - {name: empty-and-not, source: '[] - [1]', value: null, diagnostics: true}
  - {name: lengths-differ-compared, source: '[1, 2] < [1]', value: null, diagnostics: true}
  - {name: lengths-differ-joined, source: "['a'] & ['a', 'b']", value: null, diagnostics: true}
  - name: long
    sizes: [33, 256, 1001]
    source: '$xs - $ones'
    input: {data: {xs: [{$each: '#{i}'}], ones: [{$each: 1}]}}
    value: [{$each: '#{i-1}'}]
  - {name: one-longer-of-many, sizes: 256, source: '[<<1, >>1] + [<<1<|>, >>]', value: null, diagnostics: true}
