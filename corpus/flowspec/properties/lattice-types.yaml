section: Data Flow, Properties
level: must
ruling: FLOWSPEC-R14.when-run
rule: The type of a property must be a lattice.
defaults:
  prelude: 'control-flow rules root A() = start -> end'
  ast: 'A()'
cases:
  - name: integer
    module: 'properties p: int property rules p(_.start) = 0  p(prev -> _) = p(prev)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: datatype
    module: 'types T = | B() properties p: T property rules p(_.start) = B()  p(prev -> _) = p(prev)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: tuple-of-lattices
    module: 'properties p: MaySet * MaySet'
    error: [syntax, static, runtime]
    level: open
    ruling: FLOWSPEC-R11.other-forms
  - {name: position, module: 'properties p: position', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-definition]}
  - name: map-without-arguments
    module: |
      properties p: Map
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {edges: 'start -> end', facts: {p: {start end: '{}'}}}}
  - name: map-of-integers
    module: |
      properties p: Map[name, int]
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {edges: 'start -> end', facts: {p: {start end: '{}'}}}}
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: grouped
    module: |-
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
      properties p: (Map[name, (MaySet)])
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
    ruling: FLOWSPEC-R11.other-forms
    readings: {fewer: {error: [syntax, static, runtime]}}
  - name: own-lattice
    module: |
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      properties p: Max
      property rules
        p(_.start) = 0
        p(prev -> _) = p(prev)
    edges: 'start -> end'
    facts:
      p: {start end: '0'}
