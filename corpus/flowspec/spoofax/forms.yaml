section: Modules
level: open
ruling: FLOWSPEC-R43
rule: With the feature `spoofax`, the forms that published modules use beyond the specification are accepted.
defaults:
  features: [spoofax]
cases:
  - {name: round-type-arguments, module: 'properties p: Map(name, MaySet(term * position)) q: T(a, b, c)', accepted: true}
  - {name: round-type-arguments-spread, module: 'properties p : Map ( name , L )', accepted: true}
  - name: round-type-arguments-name-a-lattice
    module: 'control-flow rules root _ = start properties p: Map(name, MaySet) q: MustSet(name)'
    ast: A()
    edges: ''
    facts:
      p: {start end: '{}'}
      q: {start: '{}', end: '*'}
  - {name: round-type-arguments-in-a-parameter, module: 'functions f(s: Set(int)) = s', accepted: true}
  - {name: square-type-arguments-remain, module: 'properties p: MaySet[name]', accepted: true}
  - {name: no-round-type-arguments, module: 'properties p: MaySet()', accepted: false}
  - {name: mismatched-type-brackets, module: 'properties p: MaySet(name]', accepted: false}
  - {name: round-type-arguments-in-an-expression, expr: 'MaySet(name).top', accepted: false}
  - {name: external-imports-are-ignored, module: 'imports external signatures/- lang/core', expr: '0', value: 0}
  - name: external-after-plain-imports
    module: 'imports a external b c/d/- functions f(x: int) = one(x)'
    expr: f(0)
    modules: {a: 'module a functions one(x: int) = 1'}
    value: 1
  - name: external-import-is-not-loaded
    module: 'imports external a'
    expr: one(0)
    modules: {a: 'module a functions one(x: int) = 1'}
    error: static
  - {name: no-external-imports, module: 'imports external', accepted: true}
  - {name: external-without-imports, module: 'external a', accepted: false}
  - {name: wildcard-in-the-middle, module: 'imports external a/-/b', accepted: false}
  - {name: wildcard-in-the-header, source: 'module a/-', accepted: false}
  - {name: external-runs-on, module: 'imports externals', expr: '0', error: static}
  - name: external-properties-are-absent
    module: 'control-flow rules root _ = start -> end properties p: MaySet external q: MaySet r: int'
    ast: A()
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
  - {name: only-external-properties, module: 'properties external q : Set(name) types', accepted: true}
  - {name: no-external-properties, module: 'properties p: MaySet external', accepted: true}
  - name: external-ends-with-its-section
    module: 'control-flow rules root _ = start -> end properties external q: MaySet properties p: MaySet'
    ast: A()
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
  - {name: external-lookup-fails, module: 'properties external q: MaySet', expr: q(1), error: runtime}
  - {name: external-lookup-in-unused-code, module: 'properties external q: MaySet functions f(x: int) = q(x)', expr: '0', value: 0}
  - {name: external-lookup-of-two, module: 'properties external q: MaySet functions f(x: int) = q(x, x)', expr: '0', error: static}
  - name: external-lookup-of-an-unknown-variable
    module: 'properties external q: MaySet functions f(x: int) = q(u)'
    expr: '0'
    error: static
  - {name: external-clashes-with-a-function, module: 'properties external q: MaySet functions q(x: int) = 1', expr: '0', error: static}
  - {name: namespace, expr: 'match "a" with | n => Var{n}', gives: '"a"'}
  - {name: namespace-spread, expr: 'match 4 with | n => {Var { n } , Field{n}}', gives: '{4}'}
  - {name: namespace-of-an-unknown-variable, expr: 'if true then 1 else Var{n}', error: static}
  - {name: namespace-of-a-literal, expr: 'Var{"a"}', accepted: false}
  - {name: namespace-of-nothing, expr: 'Var{}', accepted: false}
  - name: from-list
    module: 'control-flow rules root _ = start -> end properties p: MaySet property rules p(l.start) = Set.fromList(l)'
    ast: '[2, 1, 2]'
    edges: 'start -> end'
    facts:
      p: {start end: '{1, 2}'}
  - name: from-a-tail
    module: 'control-flow rules root _ = start -> end properties p: MaySet property rules p(Cons(_, t).start) = Set . fromList ( t )'
    ast: '[1, 2]'
    edges: 'start -> end'
    facts:
      p: {start end: '{2}'}
  - name: from-an-empty-list
    module: 'control-flow rules root _ = start -> end properties p: MaySet property rules p(l.start) = Set.fromList(l)'
    ast: '[]'
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
  - name: from-list-keeps-positions
    module: |
      control-flow rules root _ = start -> end properties p: MaySet
      property rules p(l.start) = {position(x) | x <- Set.fromList(l)}
    ast: '[A, B]'
    edges: 'start -> end'
    facts:
      p: {start end: '{/0, /1}'}
  - {name: from-a-tuple, expr: 'Set.fromList((1, 2))', error: [runtime, static]}
  - {name: from-an-unknown-variable, expr: 'if true then 1 else Set.fromList(u)', error: static}
  - {name: from-list-of-another-type, expr: 'MaySet.fromList(x)', accepted: false}
  - {name: external-imports-twice, module: 'imports external a external b', accepted: false}
  - {name: external-imports-end-at-control-flow, module: 'imports external a control-flow rules node A()', accepted: true}
  - {name: external-properties-twice, module: 'properties external p: MaySet external q: MaySet', accepted: false}
  - {name: from-list-as-an-operand, expr: 'Set.fromList(x) \/ {1}', accepted: true}
  - {name: from-list-runs-on, expr: 'Set.fromLists(x)', accepted: false}
