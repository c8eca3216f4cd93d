section: Modules
level: open
ruling: FLOWSPEC-R15
rule: >-
  Importing is transitive and may be cyclic. Each module is loaded once into one namespace, the rules of an importer
  coming before those that it imports.
cases:
  - name: function
    module: 'imports a'
    expr: one(0)
    modules: {a: 'module a functions one(x: int) = 1'}
    value: 1
    level: must
    ruling: FLOWSPEC-R15
  - name: from-the-second-import
    module: 'imports a b'
    expr: one(0)
    modules: {a: 'module a types', b: 'module b functions one(x: int) = 1'}
    value: 1
    level: must
    ruling: FLOWSPEC-R15
  - name: lattice
    module: 'imports a'
    expr: L.top
    modules: {a: 'module a lattices L where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b'}
    value: 9
    level: must
    ruling: FLOWSPEC-R15
  - name: name-with-parts
    module: 'imports lib/num-1'
    expr: one(0)
    modules: {lib/num-1: 'module lib/num-1 functions one(x: int) = 1'}
    value: 1
  - name: transitive
    module: 'imports a'
    expr: one(0)
    modules: {a: 'module a imports b', b: 'module b functions one(x: int) = 1'}
    value: 1
  - name: diamond
    module: 'imports a b'
    expr: one(0)
    modules: {a: 'module a imports c', b: 'module b imports c', c: 'module c functions one(x: int) = 1'}
    value: 1
    note: Loads a module twice
  - {name: listed-twice, module: 'imports a a', expr: one(0), modules: {a: 'module a functions one(x: int) = 1'}, value: 1}
  - name: cycle
    module: 'imports a'
    expr: one(0)
    modules: {a: 'module a imports b', b: 'module b imports a functions one(x: int) = 1'}
    value: 1
  - name: cycle-through-the-main-module
    module: 'imports a functions one(x: int) = 1'
    expr: one(0)
    modules: {a: 'module a imports m'}
    value: 1
  - {name: itself, module: 'imports m functions one(x: int) = 1', expr: one(0), value: 1}
  - name: import-sees-the-importer
    module: 'imports a functions one(x: int) = 1'
    expr: two(0)
    modules: {a: 'module a functions two(x: int) = one(x) + 1'}
    value: 2
  - {name: not-imported-is-not-seen, module: 'types', expr: one(0), modules: {a: 'module a functions one(x: int) = 1'}, error: static}
  - {name: not-imported-is-not-read, module: 'functions one(x: int) = 1', expr: 'one(0)', modules: {a: 'module a ?'}, value: 1}
  - {name: missing, module: 'imports a', expr: '0', error: static}
  - {name: missing-further-down, module: 'imports a', expr: '0', modules: {a: 'module a imports b'}, error: static}
  - {name: name-in-another-case, module: 'imports A', expr: '0', modules: {a: 'module a functions one(x: int) = 1'}, error: static}
  - {name: malformed, module: 'imports a', expr: '0', modules: {a: 'module a functions f('}, error: syntax}
  - {name: fault-in-an-import, module: 'imports a', expr: '0', modules: {a: 'module a functions f(x: int) = y'}, error: static}
  - name: clash-with-an-import
    module: 'imports a functions one(x: int) = 1'
    expr: '0'
    modules: {a: 'module a functions one(x: int) = 1'}
    error: static
  - name: clash-between-imports
    module: 'imports a b'
    expr: '0'
    modules: {a: 'module a functions one(x: int) = 1', b: 'module b functions one(x: int) = 1'}
    error: static
  - name: own-flow-rules-first
    module: 'imports a control-flow rules root R(x) = start -> x -> end node A()'
    ast: R(A())
    modules: {a: 'module a control-flow rules A() = entry -> exit'}
    edges: 'start -> /0 -> end'
  - name: imports-in-listed-order
    module: 'imports b a control-flow rules root R(x) = start -> x -> end'
    ast: R(A())
    modules: {a: 'module a control-flow rules A() = entry -> exit', b: 'module b control-flow rules node A()'}
    edges: 'start -> /0 -> end'
  - name: depth-first
    module: 'imports a b control-flow rules root R(x) = start -> x -> end'
    ast: R(A())
    modules: {a: 'module a imports c', b: 'module b control-flow rules A() = entry -> exit', c: 'module c control-flow rules node A()'}
    edges: 'start -> /0 -> end'
  - name: importer-before-its-import
    module: 'imports a control-flow rules root R(x) = start -> x -> end'
    ast: R(A())
    modules: {a: 'module a imports b control-flow rules node A()', b: 'module b control-flow rules A() = entry -> exit'}
    edges: 'start -> /0 -> end'
  - name: shared-import-at-its-first-visit
    module: 'imports a b c control-flow rules root R(x) = start -> x -> end'
    ast: R(A())
    modules: {a: 'module a imports c', b: 'module b control-flow rules A() = entry -> exit', c: 'module c control-flow rules node A()'}
    edges: 'start -> /0 -> end'
    note: Marks a module as seen when it is queued
  - name: own-property-rules-first
    module: 'imports a property rules p(prev -> _) = {1}'
    ast: R(A())
    modules: {a: 'module a control-flow rules root R(x) = start -> x -> end node A() properties p: MaySet property rules p(prev -> A()) = {2}'}
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {1}', end: '{1}'}
  - {name: host-object-member, module: 'imports constructor', expr: '0', error: static}
