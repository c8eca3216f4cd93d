section: Control Flow Rules
level: must
ruling: FLOWSPEC-R31.mentioned
rule: >-
  A rule applies to the terms that its whole pattern matches. We take the first of several, and refuse a term with none.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node N()
      Seq(a, b) = entry -> a -> b -> exit
cases:
  - name: node-rule-first
    module: 'control-flow rules node A() A() = entry -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R31.overlap
    readings: {every-rule: {edges: 'start -> /0 -> end, start -> end'}, refused: {error: [syntax, static, runtime]}}
  - name: chain-rule-first
    module: 'control-flow rules A() = entry -> exit node A()'
    ast: 'Main(A())'
    edges: 'start -> end'
    ruling: FLOWSPEC-R31.overlap
    readings: {every-rule: {edges: 'start -> /0 -> end, start -> end'}, refused: {error: [syntax, static, runtime]}}
  - name: general-before-specific
    module: 'control-flow rules node A(_) A(x@N()) = entry -> x -> exit'
    ast: 'Main(A(N()))'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R31.overlap
    readings:
      most-specific: {edges: 'start -> /0/0 -> end'}
      every-rule: {edges: 'start -> /0 -> end, start -> /0/0 -> end'}
      refused: {error: [syntax, static, runtime]}
  - name: specific-before-general
    module: 'control-flow rules A(x@N()) = entry -> x -> exit node A(_)'
    ast: 'Main(Seq(A(N()), A(1)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end'
    ruling: FLOWSPEC-R31.overlap
    readings:
      every-rule: {edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0 -> /0/1'}
      refused: {error: [syntax, static, runtime]}
  - name: wildcard-before-a-constructor
    module: 'control-flow rules node _ A() = entry -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R31.overlap
    readings:
      most-specific: {edges: 'start -> end'}
      every-rule: {edges: 'start -> /0 -> end, start -> end'}
      refused: {error: [syntax, static, runtime]}
  - name: by-number-of-arguments
    module: 'control-flow rules A(_) = entry -> exit node A(_, _)'
    ast: 'Main(Seq(A(1), A(1, 2)))'
    edges: 'start -> /0/1 -> end'
  - name: no-rule
    module: 'control-flow rules node A()'
    ast: 'Main(B())'
    error: [static, runtime]
    ruling: FLOWSPEC-R31.no-rule
    readings: {skipped: {edges: 'start -> end'}, one-node: {edges: 'start -> /0 -> end'}}
  - name: no-rule-of-that-length
    module: 'control-flow rules node A()'
    ast: 'Main(A(1))'
    error: [static, runtime]
    ruling: FLOWSPEC-R31.no-rule
    readings: {skipped: {edges: 'start -> end'}, one-node: {edges: 'start -> /0 -> end'}}
  - name: no-rule-for-a-string
    module: 'control-flow rules node A()'
    ast: 'Main("A")'
    error: [static, runtime]
    ruling: FLOWSPEC-R31.no-rule
    readings: {skipped: {edges: 'start -> end'}, one-node: {edges: 'start -> /0 -> end'}}
  - name: no-rule-for-an-integer
    module: 'control-flow rules node A()'
    ast: 'Main(1)'
    error: [static, runtime]
    ruling: FLOWSPEC-R31.no-rule
    readings: {skipped: {edges: 'start -> end'}, one-node: {edges: 'start -> /0 -> end'}}
  - name: no-rule-for-a-tuple
    module: 'control-flow rules node A()'
    ast: 'Main((A(), A()))'
    error: [static, runtime]
    ruling: FLOWSPEC-R31.no-rule
    readings:
      skipped: {edges: 'start -> end'}
      one-node: {edges: 'start -> /0 -> end'}
      children: {edges: 'start -> /0/0 -> /0/1 -> end'}
  - name: no-rule-after-a-dead-end
    module: 'control-flow rules A() = entry -> end'
    ast: 'Main(Seq(A(), B()))'
    error: [static, runtime]
    premises: [FLOWSPEC-R31.no-rule, FLOWSPEC-R34.unreached]
  - name: no-rule-in-a-chain-of-one
    module: 'control-flow rules A(x) = entry -> exit, x'
    ast: 'Main(A(B()))'
    error: [static, runtime]
    premises: [FLOWSPEC-R31.no-rule, FLOWSPEC-R34.unreached]
  - name: bound-but-not-mentioned
    module: 'control-flow rules A(x) = entry -> this -> exit'
    ast: 'Main(A(B()))'
    edges: 'start -> /0 -> end'
  - name: by-inner-pattern
    module: 'control-flow rules A(B(x)) = entry -> x -> exit node A(C(_))'
    ast: 'Main(Seq(A(C(N())), A(B(N()))))'
    edges: 'start -> /0/0 -> /0/1/0/0 -> end'
    note: Chooses a rule by the outer constructor alone
  - name: by-whole-name
    module: 'control-flow rules A() = entry -> exit node Ab() AB() = entry -> exit'
    ast: 'Main(Seq(Ab(), Seq(A(), AB())))'
    edges: 'start -> /0/0 -> end'
  - name: inner-pattern-on-a-leaf
    module: 'control-flow rules A(B(), _) = entry -> exit node A(_, C())'
    ast: 'Main(Seq(A("B", C()), A(7, C())))'
    edges: 'start -> /0/0 -> /0/1 -> end'
  - name: failed-rule-binds-nothing
    module: 'control-flow rules A(x, _, B()) = entry -> x -> exit A(_, x, C()) = entry -> x -> exit'
    ast: 'Main(A(N(), N(), C()))'
    edges: 'start -> /0/1 -> end'
  - name: many-rules
    sizes: [65, 256]
    module: 'control-flow rules <<C#{i}() = entry -> exit >> node Last()'
    ast: 'Main(Seq(C#{n}(), Last()))'
    edges: 'start -> /0/1 -> end'
