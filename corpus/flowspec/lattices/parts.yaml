section: Lattices
level: open
ruling: FLOWSPEC-R26
rule: A lattice needs its type, its top, its bottom and a join, each once and in any order.
defaults:
  expr: '0'
cases:
  - name: no-type-is-refused
    module: 'lattices L where top = 1 bottom = 0 lub(a, b) = a'
    expr: L.top
    error: [syntax, static, runtime]
    level: must
    ruling: FLOWSPEC-R26
    tolerates: [FLOWSPEC-R26]
  - name: no-top-is-refused
    module: 'lattices L where type = int bottom = 0 lub(a, b) = a'
    expr: L.bottom
    error: [syntax, static, runtime]
    level: must
    ruling: FLOWSPEC-R26
    tolerates: [FLOWSPEC-R26]
  - name: no-bottom-is-refused
    module: 'lattices L where type = int top = 1 lub(a, b) = a'
    expr: L.top
    error: [syntax, static, runtime]
    level: must
    ruling: FLOWSPEC-R26
    tolerates: [FLOWSPEC-R26]
  - name: no-join-is-refused
    module: 'lattices L where type = int top = 1 bottom = 0'
    expr: L.top
    error: [syntax, static, runtime]
    level: must
    ruling: FLOWSPEC-R26
    tolerates: [FLOWSPEC-R26]
  - {name: only-a-type-parses, module: 'lattices L where type = int', accepted: true}
  - {name: unused-without-type, module: 'lattices L where top = 1 bottom = 0 lub(a, b) = a', error: static}
  - {name: unused-without-top, module: 'lattices L where type = int bottom = 0 lub(a, b) = a', error: static}
  - {name: unused-without-bottom, module: 'lattices L where type = int top = 1 glb(a, b) = a', error: static}
  - {name: unused-without-join, module: 'lattices L where type = int top = 1 bottom = 0', error: static}
  - {name: type-twice, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a type = int', error: static}
  - {name: top-twice, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a top = 1', error: static}
  - {name: bottom-twice, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a bottom = 0', error: static}
  - {name: lub-twice, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a lub(a, b) = a', error: static}
  - {name: glb-twice, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a glb(a, b) = a glb(a, b) = a', error: static}
  - {name: type-last, module: 'lattices L where lub(a, b) = a || b bottom = false top = true type = bool', expr: L.top, value: true}
  - name: undefined-glb
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = L.glb(x, x)'
    error: static
  - name: undefined-lub
    module: 'lattices L where type = int top = 1 bottom = 0 glb(a, b) = a functions f(x: int) = L.lub(x, x)'
    error: static
  - name: undefined-glb-under-a-map
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = Map[int, L].glb(x, x)'
    error: static
    ruling: [FLOWSPEC-R26, FLOWSPEC-R29]
  - {name: laws-are-not-checked, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a - b', expr: 'L.lub(7, 2)', value: 5}
  - name: glb-parameters-in-order
    module: 'lattices L where type = int top = 1 bottom = 0 glb(a, b) = a - b'
    expr: 'L.glb(7, 2)'
    value: 5
  - name: leq-prefers-lub
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = b glb(a, b) = b'
    expr: 'L.leq(7, 2)'
    value: true
  - name: failing-top
    module: 'lattices L where type = int top = 1 / 0 bottom = 0 lub(a, b) = a'
    expr: L.top
    error: runtime
    ruling: FLOWSPEC-R17
  - name: top-of-itself
    module: 'lattices L where type = int top = L.top bottom = 0 lub(a, b) = a'
    expr: L.top
    error: limit
    ruling: FLOWSPEC-R16
