section: Grammar 6.2 Path Resolution Rules
level: open
rule: Everything after a star applies to each element, until a closing parenthesis.
ruling: FEL-R33
defaults:
  input: {data: {a: [{b: [{v: 1}, {v: 2}]}, {b: [{v: 3}]}], grid: [[1, 2], [3, 4]], odd: [{v: 1}, 5]}}
  diagnostics: false
cases:
  - {name: two-wildcards-nest, source: '$a[*].b[*].v', value: [[1, 2], [3]]}
  - {name: index-after-a-wildcard, source: '$a[*].b[1].v', value: [1, 3]}
  - {name: adjacent-index, source: '$grid[*][2]', value: [2, 4]}
  - {name: adjacent-wildcards, source: '$grid[*][*]', value: [[1, 2], [3, 4]]}
  - {name: error-stays-in-place, source: '$a[*].b[2].v', value: [2, null], diagnostics: true}
  - {name: wrong-shape-stays-in-place, source: '$odd[*].v', value: [1, null], diagnostics: true}
  - {name: parentheses-end-it, source: '($grid[*])[2]', value: [3, 4]}
  - {name: parentheses-then-a-step, source: '($a[*]).b', value: null, diagnostics: true}
  - {name: binding-ends-it, source: 'let g = $grid[*] in g[1]', value: [1, 2]}
