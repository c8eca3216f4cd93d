section: Lattices
level: must
ruling: FLOWSPEC-R43.older
rule: >-
  With `spoofax`, a bare `Map` joins as the `Map` type declared for its place does. A lattice may define `leq`, and
  leave out the bound that the solver does not start from.
defaults:
  features: [spoofax]
cases:
  - {name: bottom, expr: 'Map.bottom', gives: '{}'}
  - name: only-map-of-the-program
    module: 'types Box = | Box(Map[int, MustSet])'
    expr: 'Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    gives: '{1 |-> {6}}'
    premises: [FLOWSPEC-R27.must-order]
  - name: values-in-a-defined-lattice
    module: |
      types Box = | Box(Map[int, L])
      lattices L where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
    expr: 'Map.lub({1 |-> 5, 2 |-> 3}, {1 |-> 4, 2 |-> 6})'
    gives: '{1 |-> 5, 2 |-> 6}'
    tolerates: [FLOWSPEC-R27.must-order]
  - name: beside-a-lattice-that-is-no-map
    module: 'types Box = | Box(MaySet, Map[int, MustSet])'
    expr: 'Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    gives: '{1 |-> {6}}'
    premises: [FLOWSPEC-R27.must-order]
  - name: other-lattices-are-not-maps
    module: 'lattices L where type = int top = 9 bottom = 4 lub(a, b) = if a > b then a else b'
    expr: 'L.bottom'
    value: 4
  - name: one-map-declared-twice
    module: 'types Box = | Box(Map[int, MaySet]) | Crate(Map[int, MaySet])'
    expr: 'Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    gives: '{1 |-> {5, 6, 7}}'
    tolerates: [FLOWSPEC-R27.must-order]
  - name: by-constructor-field
    module: 'types Both = | Both(Map[int, MaySet], Map[int, MustSet])'
    expr: 'Both(Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}}), Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}}))'
    gives: 'Both({1 |-> {5, 6, 7}}, {1 |-> {6}})'
    premises: [FLOWSPEC-R27.must-order]
  - name: by-constructor-field-through-an-if
    module: 'types Both = | Both(Map[int, MaySet], Map[int, MustSet])'
    expr: 'Both({}, if true then Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}}) else {})'
    gives: 'Both({}, {1 |-> {6}})'
    premises: [FLOWSPEC-R27.must-order]
  - name: by-the-type-of-its-lattice
    module: |
      types Other = | Other(Map[int, MaySet])
      lattices L where type = Map[int, MustSet] top = Map.bottom bottom = Map.bottom lub(a, b) = Map.lub(a, b)
    expr: 'L.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    gives: '{1 |-> {6}}'
    premises: [FLOWSPEC-R27.must-order]
  - name: by-the-datatype-of-its-lattice
    module: |
      types Other = | Other(Map[int, MaySet])
      types Box = | Box(Map[int, MustSet])
      lattices L where type = Box top = Box({}) bottom = Box({})
        lub(a, b) = match (a, b) with | (Box(x), Box(y)) => match Map.lub(x, y) with | m => Box(m)
    expr: 'L.lub(Box({1 |-> {5, 6}}), Box({1 |-> {6, 7}}))'
    gives: 'Box({1 |-> {6}})'
    premises: [FLOWSPEC-R27.must-order]
  - name: by-a-tuple-type
    module: |
      types Other = | Other(Map[int, MaySet])
      lattices L where type = int * Map[int, MustSet] top = (0, {}) bottom = (0, {})
        lub(a, b) = match (a, b) with | ((_, x), (_, y)) => (0, Map.lub(x, y))
    expr: 'L.lub((0, {1 |-> {5, 6}}), (0, {1 |-> {6, 7}}))'
    gives: '(0, {1 |-> {6}})'
    premises: [FLOWSPEC-R11.other-forms, FLOWSPEC-R27.must-order]
  - name: by-a-parameter
    module: |
      types Other = | Other(Map[int, MaySet])
      functions join(n: int, m: Map[int, MustSet]) = Map.lub(m, {1 |-> {n}})
    expr: 'join(6, {1 |-> {5, 6}})'
    gives: '{1 |-> {6}}'
    premises: [FLOWSPEC-R27.must-order]
  - name: by-its-property
    module: |
      types Other = | Other(Map[int, MaySet])
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: Map[int, MustSet]
      property rules
        p(_.start) = Map.bottom
        p(prev -> N(_)) = Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})
        p(prev -> _) = p(prev)
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {1 |-> {6}}', end: '{1 |-> {6}}'}
    premises: [FLOWSPEC-R27.must-order]
  - name: map-of-maps
    module: 'types Box = | Box(Map[int, Map[int, MustSet]])'
    expr: 'Box(Map.lub({0 |-> {1 |-> {5, 6}}}, {0 |-> {1 |-> {6, 7}}}))'
    gives: 'Box({0 |-> {1 |-> {6}}})'
    premises: [FLOWSPEC-R27.must-order]
  - name: recursive-datatype
    module: |
      types Other = | Other(Map[int, MaySet])
      types Chain = | Link(Chain, Map[int, MustSet]) | Stop()
      functions join(c: Chain) = Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})
    expr: 'join(Stop())'
    gives: '{1 |-> {6}}'
    premises: [FLOWSPEC-R27.must-order]
  - name: glb
    module: 'types Box = | Box(Map[int, MaySet])'
    expr: 'Map.glb({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    gives: '{1 |-> {6}}'
    premises: [FLOWSPEC-R27.glb]
    tolerates: [FLOWSPEC-R27.must-order]
  - name: several-maps
    module: 'types Both = | Both(Map[int, MaySet], Map[int, MustSet])'
    expr: 'Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    error: [syntax, static]
    premises: [FLOWSPEC-R29.arguments]
    tolerates: [FLOWSPEC-R27.must-order]
  - name: no-map
    expr: 'Map.lub({1 |-> {5, 6}}, {1 |-> {6, 7}})'
    error: [syntax, static]
    premises: [FLOWSPEC-R29.arguments]
    tolerates: [FLOWSPEC-R27.must-order]
  - name: no-top
    module: 'lattices L where type = int bottom = 0 lub(a, b) = if a > b then a else b'
    expr: 'L.lub(L.bottom, 3)'
    value: 3
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: no-bottom-beside-glb
    module: 'lattices L where type = int top = 9 glb(a, b) = if a < b then a else b'
    expr: 'L.glb(L.top, 3)'
    value: 3
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: missing-top-is-used
    module: 'lattices L where type = int bottom = 0 lub(a, b) = if a > b then a else b'
    expr: 'if true then 1 else L.top'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: missing-bottom-is-used
    module: 'lattices L where type = int top = 9 glb(a, b) = if a < b then a else b'
    expr: 'if true then 1 else L.bottom'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: no-bottom-beside-lub
    module: 'lattices L where type = int top = 0 lub(a, b) = if a > b then a else b'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: no-top-beside-glb
    module: 'lattices L where type = int bottom = 9 glb(a, b) = if a < b then a else b'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: own-leq
    module: 'lattices L where type = int top = 9 bottom = 0 lub(a, b) = b leq(a, b) = a < b'
    expr: '(L.leq(1, 2), L.leq(2, 2), L.leq(2, 1))'
    gives: '(true, false, false)'
    tolerates: [FLOWSPEC-R26.leq]
  - name: leq-twice
    module: 'lattices L where type = int top = 9 bottom = 0 lub(a, b) = b leq(a, b) = a < b leq(a, b) = true'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.duplicate]
  - name: unknown-variable-in-leq
    module: 'lattices L where type = int top = 9 bottom = 0 lub(a, b) = b leq(a, b) = a < u'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
