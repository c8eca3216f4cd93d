section: Control Flow Rules
level: open
ruling: FLOWSPEC-R33
rule: >-
  `this` and `node x` are the one node of a term, and a bare `x` is the sub-graph that its rule gives. Every mention
  means the same one.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node N()
      Seq(a, b) = entry -> a -> b -> exit
cases:
  - name: node-applies-no-rule
    module: 'control-flow rules A(x) = entry -> node x -> exit'
    ast: 'Main(A(Seq(N(), N())))'
    edges: 'start -> /0/0 -> end'
  - name: node-needs-no-rule
    module: 'control-flow rules A(x) = entry -> node x -> exit'
    ast: 'Main(A(Unknown()))'
    edges: 'start -> /0/0 -> end'
  - name: node-of-leaves
    module: 'control-flow rules A(x, y) = entry -> node y -> node x -> exit'
    ast: 'Main(A("s", 1))'
    edges: 'start -> /0/1 -> /0/0 -> end'
  - name: node-of-a-list
    module: 'control-flow rules A(x) = entry -> node x -> exit'
    ast: 'Main(A([N(), N()]))'
    edges: 'start -> /0/0 -> end'
  - name: node-twice-is-one
    module: 'control-flow rules A(x) = entry -> node x -> this -> node x -> exit'
    ast: 'Main(A(1))'
    edges: 'start -> /0/0 -> /0 -> /0/0 -> end'
  - name: this-in-two-chains
    module: 'control-flow rules A(x) = entry -> this -> x -> exit, this -> exit'
    ast: 'Main(A(N()))'
    edges: 'start -> /0 -> /0/0 -> end, /0 -> end'
  - name: node-of-an-alias-is-this
    module: 'control-flow rules w@A() = entry -> this, node w -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> end'
  - name: node-and-sub-graph-share-the-node
    module: 'control-flow rules A(x) = entry -> node x, x -> exit'
    ast: 'Main(A(N()))'
    edges: 'start -> /0/0 -> end'
  - name: two-names-for-one-term
    module: 'control-flow rules A(x@y) = entry -> x, y -> exit'
    ast: 'Main(A(Seq(N(), N())))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> end'
  - name: deep-variable
    module: 'control-flow rules A(B(_, (x, y))) = entry -> y -> x -> exit'
    ast: 'Main(A(B(1, (N(), N()))))'
    edges: 'start -> /0/0/1/1 -> /0/0/1/0 -> end'
    level: must
    ruling: []
  - name: one-term-from-two-rules
    module: 'control-flow rules A(s@Seq(_, b)) = entry -> s -> exit, entry -> b'
    ast: 'Main(A(Seq(N(), N())))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> end, start -> /0/0/1'
  - name: own-sub-graph
    module: 'control-flow rules w@A() = entry -> this -> w, this -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> /0 -> end'
    note: Applies the rule again for ever
  - {name: tuple-as-a-node, module: 'control-flow rules node (_, _)', ast: 'Main((1, 2))', edges: 'start -> /0 -> end'}
  - {name: node-rule-ignores-subterms, module: 'control-flow rules node A(x)', ast: 'Main(A(N()))', edges: 'start -> /0 -> end', level: must, ruling: []}
  - name: variable-named-this
    module: 'control-flow rules A(this) = entry -> this -> exit'
    ast: 'Main(A(N()))'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R2
