section: Control Flow Rules
level: open
ruling: FLOWSPEC-R31
rule: The first rule that matches a term applies. A term that a chain reaches needs one, and other subterms are ignored.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node N()
      Seq(a, b) = entry -> a -> b -> exit
cases:
  - {name: node-rule-first, module: 'control-flow rules node A() A() = entry -> exit', ast: 'Main(A())', edges: 'start -> /0 -> end'}
  - {name: chain-rule-first, module: 'control-flow rules A() = entry -> exit node A()', ast: 'Main(A())', edges: 'start -> end'}
  - name: general-before-specific
    module: 'control-flow rules node A(_) A(x@N()) = entry -> x -> exit'
    ast: 'Main(A(N()))'
    edges: 'start -> /0 -> end'
  - name: specific-before-general
    module: 'control-flow rules A(x@N()) = entry -> x -> exit node A(_)'
    ast: 'Main(Seq(A(N()), A(1)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end'
  - name: wildcard-before-a-constructor
    module: 'control-flow rules node _ A() = entry -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> end'
    note: Indexes rules by constructor
  - name: by-number-of-arguments
    module: 'control-flow rules A(_) = entry -> exit node A(_, _)'
    ast: 'Main(Seq(A(1), A(1, 2)))'
    edges: 'start -> /0/1 -> end'
  - {name: no-rule, module: 'control-flow rules node A()', ast: 'Main(B())', error: runtime}
  - {name: no-rule-of-that-length, module: 'control-flow rules node A()', ast: 'Main(A(1))', error: runtime}
  - {name: no-rule-for-a-string, module: 'control-flow rules node A()', ast: 'Main("A")', error: runtime}
  - {name: no-rule-for-an-integer, module: 'control-flow rules node A()', ast: 'Main(1)', error: runtime}
  - {name: no-rule-for-a-tuple, module: 'control-flow rules node A()', ast: 'Main((A(), A()))', error: runtime}
  - {name: no-rule-after-a-dead-end, module: 'control-flow rules A() = entry -> end', ast: 'Main(Seq(A(), B()))', error: runtime}
  - {name: no-rule-in-a-chain-of-one, module: 'control-flow rules A(x) = entry -> exit, x', ast: 'Main(A(B()))', error: runtime}
  - name: bound-but-not-mentioned
    module: 'control-flow rules A(x) = entry -> this -> exit'
    ast: 'Main(A(B()))'
    edges: 'start -> /0 -> end'
    level: must
    ruling: []
