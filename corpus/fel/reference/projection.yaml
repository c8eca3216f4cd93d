section: Grammar 6.2 Path Resolution Rules
level: must
rule: Keys after a star apply to each element, until a closing parenthesis. We read subscripts after it in the same way.
ruling: FEL-R33.steps
defaults:
  input: {data: {a: [{b: [{v: 1}, {v: 2}]}, {b: [{v: 3}]}], grid: [[1, 2], [3, 4]], odd: [{v: 1}, 5]}}
cases:
  - name: two-wildcards-nest
    source: '$a[*].b[*].v'
    value: [[1, 2], [3]]
    diagnostics: false
    ruling: FEL-R33.two-stars
    readings: {flattened: {value: [1, 2, 3], diagnostics: false}}
  - name: index-after-a-wildcard
    source: '$a[*].b[1].v'
    value: [1, 3]
    diagnostics: false
    ruling: FEL-R33.index
    readings: {of-the-result: {one_of: [{value: null}, {value: [1, 2], diagnostics: false}]}}
  - name: adjacent-index
    source: '$grid[*][2]'
    value: [2, 4]
    diagnostics: false
    ruling: FEL-R33.index
    readings: {of-the-result: {value: [3, 4], diagnostics: false}}
  - name: adjacent-wildcards
    source: '$grid[*][*]'
    value: [[1, 2], [3, 4]]
    diagnostics: false
    ruling: FEL-R33.two-stars
    readings: {flattened: {value: [1, 2, 3, 4], diagnostics: false}}
  - name: error-stays-in-place
    source: '$a[*].b[2].v'
    one_of: [{value: [2, null], diagnostics: true}, {value: null, diagnostics: true}]
    ruling: []
    premises: [FEL-R33.index]
    tolerates: [FEL-R19.element, FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: [FEL-R19.element]}}
  - name: wrong-shape-stays-in-place
    source: '$odd[*].v'
    one_of: [{value: [1, null]}, {value: null, diagnostics: true}]
    ruling: []
    tolerates: [FEL-R32.key-of-a-scalar, FEL-R19.element, FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: [FEL-R32.key-of-a-scalar]}}
  - {name: parentheses-end-it, source: '($grid[*])[2]', value: [3, 4], diagnostics: false}
  - name: parentheses-then-a-step
    source: '($a[*]).b'
    value: null
    diagnostics: true
    ruling: FEL-R32.key-of-an-array
    readings:
      projects: {value: [[{v: 1}, {v: 2}], [{v: 3}]], diagnostics: false}
      other-report: {value: null, diagnostics: false}
    in_edition:
      '2026-05':
        value: null
        diagnostics: false
        readings:
          projects: {value: [[{v: 1}, {v: 2}], [{v: 3}]], diagnostics: false}
          other-report: {value: null, diagnostics: true}
  - {name: binding-ends-it, source: 'let g = $grid[*] in g[1]', value: [1, 2], diagnostics: false}
  - name: three-keys
    source: '$rows[*].g.h.v'
    input: {data: {rows: [{g: {h: {v: 1}}}, {g: {h: {v: 2}}}]}}
    value: [1, 2]
    diagnostics: false
  - name: five-keys
    source: '$rows[*].a.b.c.d.e'
    input: {data: {rows: [{a: {b: {c: {d: {e: 7}}}}}]}}
    value: [7]
    diagnostics: false
  - name: group-absent-in-one-row
    source: '$rows[*].g.v'
    input: {data: {rows: [{}, {g: {v: 2}}]}}
    value: [null, 2]
    diagnostics: false
  - name: keys-before-and-after
    source: '$o.rows[*].g.v'
    input: {data: {o: {rows: [{g: {v: 4}}]}}}
    value: [4]
    diagnostics: false
  - {name: keys-on-a-literal, source: '[{g: {v: 1}}, {g: {v: 2}}][*].g.v', input: {}, value: [1, 2], diagnostics: false}
  - name: keys-on-a-binding
    source: 'let r = [{g: {v: 1}}, {g: {v: 2}}] in r[*].g.v'
    value: [1, 2]
    diagnostics: false
  - name: keys-on-a-variable
    source: '@rows[*].g.v'
    input: {variables: {rows: [{g: {v: 5}}]}}
    value: [5]
    diagnostics: false
  - name: keys-on-a-call
    source: "instance('last', 'rows')[*].g.v"
    input: {instances: {last: {rows: [{g: {v: 6}}]}}}
    value: [6]
    diagnostics: false
  - {name: arrays-stay-whole, source: '$a[*].b', value: [[{v: 1}, {v: 2}], [{v: 3}]], diagnostics: false}
  - name: many-rows
    sizes: [33, 256, 1001]
    source: '$rows[*].g.v'
    input: {data: {rows: [{$each: {g: {v: '#{i}'}}}]}}
    value: [{$each: '#{i}'}]
    diagnostics: false
  - name: three-stars
    source: '$cube[*][*][*].v'
    input: {data: {cube: [[[{v: 1}], [{v: 2}]], [[{v: 3}]]]}}
    value: [[[1], [2]], [[3]]]
    diagnostics: false
    ruling: FEL-R33.two-stars
    readings: {flattened: {value: [1, 2, 3], diagnostics: false}}
  - name: index-after-a-key
    source: '$rows[*].tags[1]'
    input: {data: {rows: [{tags: [a, b]}, {tags: [c]}]}}
    value: [a, c]
    diagnostics: false
    ruling: FEL-R33.index
    readings: {of-the-result: {value: [a, b], diagnostics: false}}
