section: Variables and References
level: open
ruling: FLOWSPEC-R14
rule: >-
  No pattern or parameter list binds a name twice. No two types, no two lattices, and no two among the functions and
  properties share a name.
defaults:
  expr: '0'
cases:
  - {name: in-a-constructor-pattern, module: 'functions f(x: int) = match x with | A(a, a) => 1', error: static}
  - {name: in-a-tuple-pattern, module: 'functions f(x: int) = match x with | _ => 1 | (a, b, a) => 1', error: static}
  - {name: at-two-depths, module: 'functions f(x: int) = match x with | A(B(a), (_, a)) => 1', error: static}
  - {name: alias-and-its-part, module: 'functions f(x: int) = match x with | a@A(a) => 1', error: static}
  - {name: in-a-generator, module: 'functions f(x: int) = {1 | (a, a) <- x}', error: static}
  - {name: key-and-value, module: 'functions f(x: int) = {1 | (a |-> a) <- x}', error: static}
  - {name: in-a-match-clause, module: 'functions f(x: int) = {1 | match x with | _ | (a, a)}', error: static}
  - {name: in-a-node-rule, module: 'control-flow rules node A(a, a)', error: static}
  - {name: in-a-flow-rule, module: 'control-flow rules A(a, a) = entry -> exit', error: static}
  - {name: in-a-root-rule, module: 'control-flow rules root A(a, a) = start -> end', error: static}
  - {name: in-a-forward-rule, module: 'properties p: MaySet property rules p(prev -> A(a, a)) = {}', error: static}
  - {name: in-a-backward-rule, module: 'properties p: MaySet property rules p(A(a, a) -> next) = {}', error: static}
  - {name: in-a-start-rule, module: 'properties p: MaySet property rules p(A(a, a).start) = {}', error: static}
  - name: neighbour-and-pattern
    module: 'properties p: MaySet property rules p(a -> A(a)) = {}'
    error: static
    ruling: [FLOWSPEC-R14, FLOWSPEC-R39]
  - {name: function-parameters, module: 'functions f(a: int, b: int, a: int) = 1', error: static}
  - {name: lub-parameters, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, a) = a', error: static}
  - {name: glb-parameters, module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a glb(a, a) = a', error: static}
  - {name: two-types, module: 'types T = | A() T = | B()', error: static}
  - name: two-lattices
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a L where type = int top = 1 bottom = 0 lub(a, b) = a'
    error: static
  - {name: lattice-named-may-set, module: 'lattices MaySet where type = int top = 1 bottom = 0 lub(a, b) = a', error: static}
  - {name: lattice-named-must-set, module: 'lattices MustSet where type = int top = 1 bottom = 0 lub(a, b) = a', error: static}
  - {name: lattice-named-map, module: 'lattices Map where type = int top = 1 bottom = 0 lub(a, b) = a', error: static}
  - {name: two-functions, module: 'functions f(x: int) = 1  f(x: int) = 2', error: static}
  - {name: two-functions-of-different-counts, module: 'functions f(x: int) = 1  f(x: int, y: int) = 2', error: static}
  - {name: two-functions-in-two-sections, module: 'functions f(x: int) = 1 functions f(x: int) = 1', error: static}
  - {name: two-properties, module: 'properties p: MaySet p: MaySet', error: static}
  - {name: property-then-function, module: 'properties p: MaySet functions p(x: int) = 1', error: static}
  - {name: function-then-property, module: 'functions p(x: int) = 1 properties p: MaySet', error: static}
  - {name: type-and-lattice-may-share, module: 'types L = | A() lattices L where type = int top = 1 bottom = 0 lub(a, b) = a', value: 0}
  - {name: wildcards-may-repeat, module: 'functions f(x: int) = match (x, x) with | (_, _) => 1', value: 0, level: must, ruling: []}
  - {name: arms-may-reuse-a-name, module: 'functions f(x: int) = match A(x) with | A(a) => a | B(a) => a', value: 0, level: must, ruling: []}
