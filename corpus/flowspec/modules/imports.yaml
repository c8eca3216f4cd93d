section: Modules
level: must
ruling: FLOWSPEC-R15.definitions
rule: >-
  An import brings the definitions of another module. Ours are transitive and may be cyclic, and the rules of an
  importer come before those that it imports.
cases:
  - {name: function, module: 'imports a', modules: {a: 'module a functions one(x: int) = 1'}, expr: 'one(0)', value: 1}
  - name: from-the-second-import
    module: 'imports a b'
    modules: {a: module a types, b: 'module b functions one(x: int) = 1'}
    expr: 'one(0)'
    value: 1
  - name: lattice
    module: 'imports a'
    modules: {a: 'module a lattices L where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b'}
    expr: 'L.top'
    value: 9
  - name: name-with-parts
    module: 'imports lib/num-1'
    modules: {lib/num-1: 'module lib/num-1 functions one(x: int) = 1'}
    expr: 'one(0)'
    value: 1
    ruling: FLOWSPEC-R3.module-name
    readings: {narrower: {error: syntax}}
  - name: transitive
    module: 'imports a'
    modules: {a: module a imports b, b: 'module b functions one(x: int) = 1'}
    expr: 'one(0)'
    value: 1
    ruling: FLOWSPEC-R15.transitive
    readings: {direct-only: {error: [syntax, static, runtime]}}
  - name: diamond
    module: 'imports a b'
    modules:
      a: 'module a imports c functions two(x: int) = one(x) + 1'
      b: 'module b imports c functions three(x: int) = one(x) + 2'
      c: 'module c functions one(x: int) = 1'
    expr: 'two(0) + three(0)'
    value: 5
    note: Loads a module twice
  - name: listed-twice
    module: 'imports a a'
    modules: {a: 'module a functions one(x: int) = 1'}
    expr: 'one(0)'
    value: 1
    ruling: FLOWSPEC-R15.cycles
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: cycle
    module: 'imports a'
    modules: {a: 'module a imports b functions one(x: int) = 1', b: module b imports a}
    expr: 'one(0)'
    value: 1
    ruling: FLOWSPEC-R15.cycles
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: cycle-through-the-main-module
    module: 'imports a functions one(x: int) = 1'
    modules: {a: module a imports m}
    expr: 'one(0)'
    value: 1
    ruling: FLOWSPEC-R15.cycles
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: itself
    module: 'imports m functions one(x: int) = 1'
    expr: 'one(0)'
    value: 1
    ruling: FLOWSPEC-R15.cycles
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: import-sees-the-importer
    module: 'imports a functions one(x: int) = 1'
    modules: {a: 'module a functions two(x: int) = one(x) + 1'}
    expr: 'two(0)'
    value: 2
    ruling: FLOWSPEC-R15.transitive
    readings: {direct-only: {error: [syntax, static, runtime]}}
  - name: not-imported-is-not-seen
    module: 'types'
    modules: {a: 'module a functions one(x: int) = 1'}
    expr: 'one(0)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - name: not-imported-is-not-read
    module: 'functions one(x: int) = 1'
    modules: {a: 'module a ?'}
    expr: 'one(0)'
    value: 1
    ruling: FLOWSPEC-R15.unused-text
    readings: {read: {error: [syntax, static, runtime]}}
  - name: missing
    module: 'imports a'
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R15.missing
    readings: {bad-request: {error: request}}
  - name: missing-further-down
    module: 'imports a'
    modules: {a: module a imports b}
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R15.missing]
  - name: name-in-another-case
    module: 'imports aB'
    modules: {ab: 'module ab functions one(x: int) = 1'}
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R15.missing]
  - {name: malformed, module: 'imports a', modules: {a: 'module a functions f('}, expr: 'f(0)', error: [syntax, static, runtime]}
  - name: fault-in-an-import
    module: 'imports a'
    modules: {a: 'module a lattices L where type = int top = y bottom = 0 lub(a, b) = a'}
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-variable
    readings: {when-run: {value: 0}}
  - name: clash-with-an-import
    module: 'imports a functions one(x: int) = 1'
    modules: {a: 'module a functions one(x: int) = 1'}
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: clash-between-imports
    module: 'imports a b'
    modules: {a: 'module a functions one(x: int) = 1', b: 'module b functions one(x: int) = 1'}
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.duplicate
    readings: {one-wins: {value: 0}}
  - name: own-flow-rules-first
    module: 'imports a control-flow rules root R(x) = start -> x -> end node A()'
    modules: {a: 'module a control-flow rules A() = entry -> exit'}
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R15.rule-order
    readings: {other-order: {edges: 'start -> end'}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R31.overlap]
  - name: imports-in-listed-order
    module: 'imports b a control-flow rules root R(x) = start -> x -> end'
    modules: {a: 'module a control-flow rules A() = entry -> exit', b: 'module b control-flow rules node A()'}
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R15.rule-order
    readings: {other-order: {edges: 'start -> end'}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R31.overlap]
  - name: depth-first
    module: 'imports a b control-flow rules root R(x) = start -> x -> end'
    modules:
      a: module a imports c
      b: 'module b control-flow rules A() = entry -> exit'
      c: module c control-flow rules node A()
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R15.rule-order
    readings: {other-order: {edges: 'start -> end'}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R15.transitive, FLOWSPEC-R31.overlap]
  - name: importer-before-its-import
    module: 'imports a control-flow rules root R(x) = start -> x -> end'
    modules: {a: 'module a imports b control-flow rules node A()', b: 'module b control-flow rules A() = entry -> exit'}
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R15.rule-order
    readings: {other-order: {edges: 'start -> end'}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R15.transitive, FLOWSPEC-R31.overlap]
  - name: shared-import-at-its-first-visit
    module: 'imports a b c control-flow rules root R(x) = start -> x -> end'
    modules:
      a: module a imports c
      b: 'module b control-flow rules A() = entry -> exit'
      c: module c control-flow rules node A()
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R15.rule-order
    readings: {other-order: {edges: 'start -> end'}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R15.transitive, FLOWSPEC-R31.overlap]
    note: Marks a module as seen when it is queued
  - name: own-property-rules-first
    module: 'imports a property rules p(prev -> A()) = {1}'
    modules:
      a: |
        module a
        control-flow rules root R(x) = start -> x -> end node A()
        properties p: MaySet
        property rules p(_.start) = {}  p(prev -> A()) = {2}
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {1}', end: '{1}'}
    ruling: FLOWSPEC-R15.rule-order
    readings:
      other-order: {facts: {p: {start: '{}', /0: '{} => {2}', end: '{2}'}}}
      refused: {error: [syntax, static, runtime]}
    premises: [FLOWSPEC-R37.order]
  - {name: host-object-member, module: 'imports constructor', expr: '0', error: [syntax, static, runtime], premises: [FLOWSPEC-R15.missing]}
  - name: import-uses-its-own-import
    module: 'imports a'
    modules: {a: 'module a imports b functions two(x: int) = one(x) + 1', b: 'module b functions one(x: int) = 1'}
    expr: 'two(0)'
    value: 2
    note: Loads only the imports of the main module
  - name: rules-of-an-indirect-import
    module: 'imports a control-flow rules root R(x) = start -> x -> end'
    modules: {a: module a imports b, b: 'module b control-flow rules node A()'}
    ast: 'R(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R15.transitive
    readings: {direct-only: {one_of: [{error: [syntax, static, runtime]}, {edges: 'start -> end'}]}}
  - name: same-name-other-text
    module: 'imports a'
    modules: {a: 'module a functions one(x: int) = 11'}
    expr: 'one(0)'
    value: 11
    note: Keeps a module from an earlier request
  - name: datatype
    module: 'imports a functions width(s: Span) = match s with | Range(a, b) => b - a'
    modules: {a: 'module a types Span = | Range(int, int)'}
    expr: 'width(Range(3, 8))'
    value: 5
  - name: many
    sizes: [33, 65]
    module: 'imports <<a#{i}<|> >>'
    modules: {$each: {'a#{i}': 'module a#{i} functions f#{i}(x: int) = #{i}'}}
    expr: '(f1(0), f#{n}(0))'
    gives: '(1, #{n})'
  - name: long-chain
    sizes: [33, 256]
    module: 'imports a1'
    modules:
      $each: {'a#{i}': 'module a#{i} imports a#{i+1} functions f#{i}(x: int) = f#{i+1}(x + 1)'}
      'a#{n+1}': 'module a#{n+1} functions f#{n+1}(x: int) = x'
    expr: 'f1(0)'
    one_of: [{value: '#{n}'}, {error: limit}]
