section: Lattices
level: must
ruling: FLOWSPEC-R26.parts
rule: A lattice needs its type, its top, its bottom and a join, the last three in any order.
defaults:
  expr: '0'
cases:
  - name: no-type-is-refused
    module: 'lattices L where top = 1 bottom = 0 lub(a, b) = a'
    expr: 'L.top'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: no-top-is-refused
    module: 'lattices L where type = int bottom = 0 lub(a, b) = a'
    expr: 'L.bottom'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition, FLOWSPEC-R43.without-the-feature]
  - name: no-bottom-is-refused
    module: 'lattices L where type = int top = 1 lub(a, b) = a'
    expr: 'L.top'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: no-join-is-refused
    module: 'lattices L where type = int top = 1 bottom = 0'
    expr: 'L.top'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: only-a-type-parses
    module: 'lattices L where type = int'
    expr: 'L.top'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: unused-without-type
    module: 'lattices L where top = 1 bottom = 0 lub(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: unused-without-top
    module: 'lattices L where type = int bottom = 0 lub(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
    tolerates: [FLOWSPEC-R43.without-the-feature]
  - name: unused-without-bottom
    module: 'lattices L where type = int top = 1 glb(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
    tolerates: [FLOWSPEC-R43.without-the-feature]
  - name: unused-without-join
    module: 'lattices L where type = int top = 1 bottom = 0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: type-twice
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a type = int'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: top-twice
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a top = 1'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: bottom-twice
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a bottom = 0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.duplicate]
  - name: lub-twice
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a lub(a, b) = a'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: glb-twice
    module: 'lattices L where type = int top = 1 bottom = 0 glb(a, b) = a glb(a, b) = a'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.duplicate]
  - name: type-last
    module: 'lattices L where lub(a, b) = a || b bottom = false top = true type = bool'
    expr: 'L.top'
    value: true
    ruling: FLOWSPEC-R26.type-first
    readings: {refused: {error: syntax}}
  - name: undefined-glb
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = L.glb(x, x)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R26.undefined-bound
    readings: {when-run: {value: 0}}
  - name: undefined-lub
    module: 'lattices L where type = int top = 1 bottom = 0 glb(a, b) = a functions f(x: int) = L.lub(x, x)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R26.undefined-bound
    readings: {when-run: {value: 0}}
  - name: undefined-glb-under-a-map
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = Map[int, L].glb(x, x)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R26.undefined-bound
    readings: {when-run: {value: 0}}
    tolerates: [FLOWSPEC-R27.glb]
  - {name: laws-are-not-checked, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a - b', expr: 'L.lub(7, 2)', value: 5}
  - name: glb-parameters-in-order
    module: 'lattices L where type = int top = 1 bottom = 0 glb(a, b) = a - b'
    expr: 'L.glb(7, 2)'
    value: 5
  - name: leq-prefers-lub
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = b glb(a, b) = b'
    expr: 'L.leq(7, 2)'
    value: true
    level: open
    ruling: FLOWSPEC-R26.leq
    premises: [FLOWSPEC-R26.both-bounds]
  - {name: failing-top, module: 'lattices L where type = int top = 1 / 0 bottom = 0 lub(a, b) = a', expr: 'L.top', error: [static, runtime]}
  - name: top-of-itself
    module: 'lattices L where type = int top = L.top bottom = 0 lub(a, b) = a'
    expr: 'L.top'
    error: [syntax, static, runtime, limit]
  - name: undefined-glb-is-called
    module: 'lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b'
    expr: 'Max.glb(5, 3)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R26.undefined-bound]
  - name: undefined-lub-is-called
    module: 'lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b'
    expr: 'Min.lub(5, 3)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R26.undefined-bound
    readings: {the-join: {value: 3}}
  - name: join-last
    module: 'lattices L where type = int bottom = 0 top = 1 lub(a, b) = if a > b then a else b'
    expr: '(L.bottom, L.top, L.lub(0, 1))'
    gives: '(0, 1, 1)'
