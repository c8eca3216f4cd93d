section: Modules
level: must
ruling: FLOWSPEC-R43.published
rule: With the feature `spoofax`, the forms that published modules use beyond the specification are accepted.
defaults:
  features: [spoofax]
cases:
  - name: round-type-arguments
    module: 'properties p: Map(name, MaySet(term * position)) q: T(a, b, c)'
    accepted: true
    premises: [FLOWSPEC-R11.other-forms, FLOWSPEC-R13.ill-typed]
  - {name: round-type-arguments-spread, module: 'properties p : Map ( name , L )', accepted: true}
  - name: round-type-arguments-name-a-lattice
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: Map(name, MaySet) q: MustSet(name)
      property rules
        p(_.start) = {}
        q(_.start) = {}
        p(prev -> _) = p(prev)
        q(prev -> _) = q(prev)
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
      q: {start /0 end: '{}'}
    or_facts: [{q: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - {name: round-type-arguments-in-a-parameter, module: 'functions f(s: Set(int)) = s', accepted: true}
  - {name: square-type-arguments-remain, module: 'properties p: MaySet[name]', accepted: true}
  - name: no-round-type-arguments
    module: 'properties p: MaySet()'
    accepted: false
    premises: [FLOWSPEC-R11.other-forms, FLOWSPEC-R43.forms]
  - {name: mismatched-type-brackets, module: 'properties p: MaySet(name]', accepted: false, premises: [FLOWSPEC-R43.forms]}
  - name: round-type-arguments-in-an-expression
    expr: 'MaySet(name).top'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.forms
    readings: {wider: {accepted: true}}
  - name: external-imports-are-ignored
    module: 'imports external signatures/- lang/core'
    expr: '0'
    value: 0
  - name: external-after-plain-imports
    module: 'imports a external b c/d/- functions f(x: int) = one(x)'
    modules: {a: 'module a functions one(x: int) = 1'}
    expr: 'f(0)'
    value: 1
  - name: external-import-is-not-loaded
    module: 'imports external a'
    modules: {a: 'module a functions one(x: int) = 1'}
    expr: 'one(0)'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-definition]
  - {name: no-external-imports, module: 'imports external', accepted: true}
  - {name: external-without-imports, module: 'external a', accepted: false, premises: [FLOWSPEC-R43.forms]}
  - name: wildcard-in-the-middle
    module: 'imports external a/-/b'
    accepted: false
    premises: [FLOWSPEC-R3.module-name, FLOWSPEC-R43.forms]
  - {name: wildcard-in-the-header, source: 'module a/-', accepted: false, premises: [FLOWSPEC-R3.module-name, FLOWSPEC-R43.forms]}
  - name: external-runs-on
    module: 'imports externals'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R15.missing]
  - name: external-properties-are-absent
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet external q: Set(name) r: int
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
  - {name: only-external-properties, module: 'properties external q : Set(name) types', accepted: true}
  - {name: no-external-properties, module: 'properties p: MaySet external', accepted: true}
  - name: external-ends-with-its-section
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties external q: Set(name) properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
  - {name: external-lookup-fails, module: 'properties external q: MaySet', expr: 'q(1)', error: [static, runtime]}
  - name: external-lookup-in-unused-code
    module: 'properties external q: MaySet functions f(x: int) = q(x)'
    expr: '0'
    value: 0
  - name: external-lookup-of-two
    module: 'properties external q: MaySet functions f(x: int) = q(x, x)'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.argument-count]
  - name: external-lookup-of-an-unknown-variable
    module: 'properties external q: MaySet functions f(x: int) = q(u)'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: external-clashes-with-a-function
    module: 'properties external q: MaySet functions q(x: int) = 1'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.duplicate]
  - name: namespace
    expr: 'match "a" with | n => Var{n}'
    gives: '"a"'
  - {name: namespace-spread, expr: 'match 4 with | n => {Var { n } , Field{n}}', gives: '{4}'}
  - name: namespace-of-an-unknown-variable
    expr: 'if true then 1 else Var{n}'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: namespace-of-a-literal
    expr: 'Var{"a"}'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.forms
    readings: {wider: {accepted: true}}
  - {name: namespace-of-nothing, expr: 'Var{}', accepted: false, premises: [FLOWSPEC-R43.forms]}
  - name: from-list
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(l)) = Set.fromList(l)
        p(prev -> _) = p(prev)
    ast: 'Main(N([2, 1, 2]))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {1, 2}', end: '{1, 2}'}
  - name: from-a-tail
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(Cons(_, t))) = Set . fromList ( t )
        p(prev -> _) = p(prev)
    ast: 'Main(N([1, 2]))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {2}', end: '{2}'}
    premises: [FLOWSPEC-R1.inside-a-form, FLOWSPEC-R32.list-patterns]
  - name: from-an-empty-list
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(l)) = Set.fromList(l)
        p(prev -> _) = p(prev)
    ast: 'Main(N([]))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
  - name: from-list-keeps-positions
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(l)) = {position(x) | x <- Set.fromList(l)}
        p(prev -> _) = p(prev)
    ast: 'Main(N([A(), B()]))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0/0/0, /0/0/1}', end: '{/0/0/0, /0/0/1}'}
    premises: [FLOWSPEC-R25.from-a-set]
  - {name: from-a-tuple, expr: 'Set.fromList((1, 2))', error: [syntax, static, runtime]}
  - name: from-an-unknown-variable
    expr: 'if true then 1 else Set.fromList(u)'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: from-list-of-another-type
    expr: 'MaySet.fromList(x)'
    accepted: false
    premises: [FLOWSPEC-R14.argument-count, FLOWSPEC-R14.unknown-definition, FLOWSPEC-R43.forms]
  - name: external-imports-twice
    module: 'imports external a external b'
    accepted: false
    premises: [FLOWSPEC-R2.reserved, FLOWSPEC-R43.forms]
  - {name: external-imports-end-at-control-flow, module: 'imports external a control-flow rules node A()', accepted: true}
  - {name: external-properties-twice, module: 'properties external p: MaySet external q: MaySet', accepted: false, premises: [FLOWSPEC-R43.forms]}
  - {name: from-list-as-an-operand, expr: 'Set.fromList(x) \/ {1}', accepted: true}
  - {name: from-list-runs-on, expr: 'Set.fromLists(x)', accepted: false, premises: [FLOWSPEC-R43.forms]}
  - name: occurrence
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = {occurrence(t)}
        p(prev -> _) = p(prev)
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0}', end: '{/0}'}
    ruling: FLOWSPEC-R43.older
  - name: index-of
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = {indexOf(t)}
        p(prev -> _) = p(prev)
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0}', end: '{/0}'}
    ruling: FLOWSPEC-R43.older
  - name: own-function-hides-an-older-name
    module: 'functions indexOf(x: int) = x + 1'
    expr: 'indexOf(1)'
    value: 2
    ruling: FLOWSPEC-R43.older
  - name: occurrence-in-a-binding
    module: |
      control-flow rules root Main(a) = start -> a -> end node N(_)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = {at} where at = occurrence(t)
        p(prev -> _) = p(prev)
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0}', end: '{/0}'}
    ruling: FLOWSPEC-R43.older
  - name: occurrence-of-two
    module: 'functions f(t: term) = occurrence(t, t)'
    expr: '0'
    error: [syntax, static]
    premises: [FLOWSPEC-R14.argument-count, FLOWSPEC-R14.unknown-definition]
    ruling: FLOWSPEC-R43.older
  - name: late-imports
    module: 'imports a functions f(x: int) = one(x) + two(x) imports b'
    modules: {a: 'module a functions one(x: int) = 1', b: 'module b functions two(x: int) = 2'}
    expr: 'f(0)'
    value: 3
    ruling: FLOWSPEC-R43.older
  - {name: alt-syntax-line, source: "#alt-syntax\nmodule m", expr: '1', value: 1, ruling: FLOWSPEC-R43.older}
  - {name: alt-syntax-after-the-header, source: "module m\n#alt-syntax", accepted: false, premises: [FLOWSPEC-R43.forms]}
  - {name: alt-syntax-twice, source: "#alt-syntax\n#alt-syntax\nmodule m", accepted: false, premises: [FLOWSPEC-R43.forms]}
  - name: own-property-hides-an-older-name
    module: 'properties external indexOf: int'
    expr: 'indexOf(1)'
    input: {external: {indexOf: {'_': 4}}}
    value: 4
    ruling: FLOWSPEC-R43.older
