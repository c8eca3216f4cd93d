section: Control Flow Rules
level: must
ruling: FLOWSPEC-R33.elements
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
    ruling: FLOWSPEC-R33.reached-twice
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: two-names-for-one-term
    module: 'control-flow rules A(x@y) = entry -> x, y -> exit'
    ast: 'Main(A(Seq(N(), N())))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> end'
    ruling: FLOWSPEC-R33.reached-twice
    readings: {separate: {edges: 'start -> /0/0/0 -> /0/0/1'}, refused: {error: [syntax, static, runtime]}}
  - name: deep-variable
    module: 'control-flow rules A(B(_, (x, y))) = entry -> y -> x -> exit'
    ast: 'Main(A(B(1, (N(), N()))))'
    edges: 'start -> /0/0/1/1 -> /0/0/1/0 -> end'
  - name: one-term-from-two-rules
    module: 'control-flow rules A(s@Seq(_, b)) = entry -> s -> exit, entry -> b'
    ast: 'Main(A(Seq(N(), N())))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> end, start -> /0/0/1'
    ruling: FLOWSPEC-R33.reached-twice
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: own-sub-graph
    module: 'control-flow rules w@A() = entry -> this -> w, this -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> /0 -> end'
    ruling: FLOWSPEC-R33.reached-twice
    readings: {refused: {error: [syntax, static, runtime, limit]}}
  - {name: tuple-as-a-node, module: 'control-flow rules node (_, _)', ast: 'Main((1, 2))', edges: 'start -> /0 -> end'}
  - {name: node-rule-ignores-subterms, module: 'control-flow rules node A(x)', ast: 'Main(A(N()))', edges: 'start -> /0 -> end'}
  - name: variable-named-this
    module: 'control-flow rules A(this) = entry -> this -> exit'
    ast: 'Main(A(N()))'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R2.reserved
    readings: {fewer: {edges: 'start -> /0/0 -> end'}, more: {error: [syntax, static, runtime]}}
  - name: this-before-its-subterm
    module: 'control-flow rules A(x) = entry -> this -> x -> exit'
    ast: 'Main(A(A(N())))'
    edges: 'start -> /0 -> /0/0 -> /0/0/0 -> end'
    note: Loses `this` while it builds a subterm
  - name: this-on-both-sides
    module: 'control-flow rules A(x) = entry -> this -> x -> this -> exit'
    ast: 'Main(A(A(N())))'
    edges: 'start -> /0 -> /0/0 -> /0/0/0 -> /0/0 -> /0 -> end'
  - name: chains-in-any-order
    module: 'control-flow rules A(x, y) = y -> exit, x -> y, entry -> x'
    ast: 'Main(A(Seq(N(), N()), N()))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/1 -> end'
    note: Joins the end of one chain to the start of the next
  - name: alias-is-the-whole-term
    module: 'control-flow rules A(w@Seq(_, _)) = entry -> w -> this -> exit'
    ast: 'Main(A(Seq(N(), N())))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0 -> end'
