section: Lattices
level: must
ruling: FLOWSPEC-R26.parts
rule: >-
  A lattice is a name, `where`, and its parts: `type`, `top` and `bottom` with `=`, and a join of two named parameters.
cases:
  - {name: whole, module: 'lattices L where type = int lub(a, b) = a top = 1 bottom = 0', accepted: true}
  - name: three
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a M where type = int top = 1 bottom = 0 lub(a, b) = a N where type = int top = 1 bottom = 0 lub(a, b) = a'
    accepted: true
  - {name: no-where, module: 'lattices L type = int top = 1 bottom = 0 lub(a, b) = a', accepted: false}
  - {name: no-name, module: 'lattices where type = int top = 1 bottom = 0 lub(a, b) = a', accepted: false}
  - name: no-parts
    module: 'lattices L where'
    expr: 'L.top'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: unknown-part
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a middle = 2'
    expr: 'L.top'
    error: [syntax, static, runtime]
  - {name: comma-between-parts, module: 'lattices L where type = int, top = 1, bottom = 0, lub(a, b) = a', accepted: false}
  - {name: type-with-a-colon, module: 'lattices L where type: int top = 1 bottom = 0 lub(a, b) = a', accepted: false}
  - {name: type-is-no-expression, module: 'lattices L where type = 1 top = 1 bottom = 0 lub(a, b) = a', accepted: false}
  - {name: top-without-equals, module: 'lattices L where type = int top 1 bottom = 0 lub(a, b) = a', accepted: false}
  - {name: bottom-with-brackets, module: 'lattices L where type = int top = 1 bottom() = 0 lub(a, b) = a', accepted: false}
  - name: lub-of-one
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a) = a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R12.square-brackets
    readings: {accepted: {accepted: true}}
  - {name: lub-of-three, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b, c) = a', accepted: false}
  - {name: lub-without-a-comma, module: 'lattices L where type = int top = 1 bottom = 0 lub(a b) = a', accepted: false}
  - name: lub-with-square-brackets
    module: 'lattices L where type = int top = 1 bottom = 0 lub([a], b) = a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R12.square-brackets
    readings: {accepted: {accepted: true}}
  - {name: lub-with-types, module: 'lattices L where type = int top = 1 bottom = 0 lub(a: int, b: int) = a', accepted: false}
  - {name: lub-with-a-pattern, module: 'lattices L where type = int top = 1 bottom = 0 lub(_, b) = b', accepted: false}
  - name: leq-is-no-part
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a leq(a, b) = true'
    accepted: false
    level: open
    ruling: FLOWSPEC-R26.leq
    readings: {defined: {accepted: true}}
  - {name: glb-for-lub, module: 'lattices L where type = int glb(a, b) = a top = 1 bottom = 0', accepted: true}
