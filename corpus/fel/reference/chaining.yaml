section: Grammar 6.2 Path Resolution Rules
level: must
rule: Steps and subscripts go on from whatever the one before selected.
defaults:
  input: {data: {a: [{b: [{v: 1}, {v: 2}]}, {b: [{v: 3}]}], grid: [[1, 2], [3, 4]]}}
  diagnostics: false
cases:
  - {name: index-then-index, source: '$a[1].b[2].v', value: 2}
  - {name: index-then-wildcard, source: '$a[1].b[*].v', value: [1, 2]}
  - {name: second-index-then-wildcard, source: '$a[2].b[*].v', value: [3]}
  - {name: adjacent-subscripts, source: '$grid[2][1]', value: 3}
  - {name: adjacent-wildcard, source: '$grid[2][*]', value: [3, 4]}
  - {name: inner-index-out-of-bounds, source: '$a[2].b[2].v', value: null, diagnostics: true}
