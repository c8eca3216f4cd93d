section: Lattices
level: must
ruling: FLOWSPEC-R26.parts
rule: A lattice may define `glb` in place of `lub`. We also take both, and derive `leq` from the join.
defaults:
  prelude: |
    lattices
      Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
cases:
  - {name: glb-alone, expr: 'Min.glb(5, 3)', value: 3}
  - name: glb-beside-lub
    module: 'lattices Full where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b glb(a, b) = if a < b then a else b'
    expr: '(Full.glb(5, 3), Full.lub(5, 3))'
    gives: '(3, 5)'
    ruling: FLOWSPEC-R26.both-bounds
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: glb-alone-keeps-its-constants, expr: '(Min.bottom, Min.top)', gives: '(0, 9)'}
  - {name: leq-below, expr: 'Max.leq(3, 5)', value: true, ruling: FLOWSPEC-R26.leq, readings: {absent: {error: [syntax, static, runtime]}}}
  - {name: leq-same, expr: 'Max.leq(5, 5)', value: true, ruling: FLOWSPEC-R26.leq, readings: {absent: {error: [syntax, static, runtime]}}}
  - {name: leq-above, expr: 'Max.leq(5, 3)', value: false, ruling: FLOWSPEC-R26.leq, readings: {absent: {error: [syntax, static, runtime]}}}
  - name: leq-by-glb-below
    expr: 'Min.leq(3, 5)'
    value: true
    ruling: FLOWSPEC-R26.leq
    readings: {absent: {error: [syntax, static, runtime]}}
  - {name: leq-by-glb-same, expr: 'Min.leq(5, 5)', value: true, premises: [FLOWSPEC-R26.leq]}
  - {name: leq-by-glb-above, expr: 'Min.leq(5, 3)', value: false, premises: [FLOWSPEC-R26.leq]}
