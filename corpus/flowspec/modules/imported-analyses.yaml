section: Modules
level: must
ruling: FLOWSPEC-R15.definitions
rule: >-
  The control-flow rules, properties, property rules and lattices of an imported module count as those of the importer
  do.
defaults:
  ast: 'Main(N(1), N(2))'
  edges: 'start -> /0 -> /1 -> end'
cases:
  - {name: flow-rules, module: 'imports a', modules: {a: 'module a control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)'}}
  - name: node-rule-for-an-own-root
    module: 'imports a control-flow rules root Main(a, b) = start -> a -> b -> end'
    modules: {a: 'module a control-flow rules node N(_)'}
  - name: root-for-an-own-node-rule
    module: 'imports a control-flow rules node N(_)'
    modules: {a: 'module a control-flow rules root Main(a, b) = start -> a -> b -> end'}
  - name: flow-rules-of-two-imports
    module: 'imports a b'
    modules:
      a: module a control-flow rules node N(_)
      b: 'module b control-flow rules root Main(a, b) = start -> a -> b -> end'
  - name: own-property-on-imported-flow
    module: |
      imports a
      properties p: MaySet
      property rules p(_.start) = {}  p(prev -> N(x)) = p(prev) \/ {x}  p(prev -> _) = p(prev)
    modules: {a: 'module a control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)'}
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{1} => {1, 2}', end: '{1, 2}'}
  - name: imported-property-on-own-flow
    module: 'imports a control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)'
    modules:
      a: 'module a properties p: MaySet property rules p(_.start) = {}  p(prev -> N(x)) = p(prev) \/ {x}  p(prev -> _) = p(prev)'
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{1} => {1, 2}', end: '{1, 2}'}
  - name: own-rules-for-an-imported-property
    module: |
      imports a
      control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)
      property rules p(_.start) = {}  p(prev -> N(x)) = p(prev) \/ {x}  p(prev -> _) = p(prev)
    modules: {a: 'module a properties p: MaySet'}
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{1} => {1, 2}', end: '{1, 2}'}
  - name: a-property-in-each-module
    module: |
      imports a
      control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)
      properties q: MaySet
      property rules q(_.end) = {}  q(N(x) -> next) = {x}  q(_ -> next) = q(next)
    modules:
      a: 'module a properties p: MaySet property rules p(_.start) = {}  p(prev -> N(x)) = p(prev) \/ {x}  p(prev -> _) = p(prev)'
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{1} => {1, 2}', end: '{1, 2}'}
      q: {start: '{1}', /0: '{1} => {2}', /1: '{2} => {}', end: '{}'}
  - name: imported-lattice-and-function
    module: |
      imports a
      control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)
      properties p: Max
      property rules p(_.start) = Max.bottom  p(prev -> N(x)) = twice(x)  p(prev -> _) = p(prev)
    modules:
      a: 'module a lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b functions twice(n: int) = n * 2'
    facts:
      p: {start: '0', /0: '0 => 2', /1: '2 => 4', end: '4'}
  - name: shared-import-counts-once
    module: 'imports a b c'
    modules:
      a: 'module a imports c control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)'
      b: 'module b imports c property rules p(_.start) = {}  p(prev -> N(x)) = p(prev) \/ {x}  p(prev -> _) = p(prev)'
      c: 'module c properties p: MaySet'
    facts:
      p: {start: '{}', /0: '{} => {1}', /1: '{1} => {1, 2}', end: '{1, 2}'}
  - name: rules-of-a-module-not-imported
    module: 'control-flow rules root Main(a, b) = start -> a -> b -> end node N(_)'
    modules:
      a: 'module a properties p: MaySet property rules p(_.start) = {}  p(prev -> N(x)) = p(prev) \/ {x}  p(prev -> _) = p(prev)'
    note: Loads every module of the request
