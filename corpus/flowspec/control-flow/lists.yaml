section: Root Rules
level: must
premises: [FLOWSPEC-R32.list-flow]
rule: >-
  If a list that no rule matches runs its elements, it runs them all, in order. For us `Cons(head, tail)` and `Nil()`
  match lists too.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node N()
      Seq(a, b) = entry -> a -> b -> exit
cases:
  - name: empty
    module: 'control-flow rules node A()'
    ast: 'Main([])'
    edges: 'start -> end'
    ruling: FLOWSPEC-R32.list-flow
    readings: {refused: {error: [syntax, static, runtime]}, one-node: {edges: 'start -> /0 -> end'}}
  - name: one
    module: 'control-flow rules node A()'
    ast: 'Main([A()])'
    edges: 'start -> /0/0 -> end'
    ruling: FLOWSPEC-R32.list-flow
    readings:
      refused: {error: [syntax, static, runtime]}
      skipped: {edges: 'start -> end'}
      one-node: {edges: 'start -> /0 -> end'}
  - name: three
    module: 'control-flow rules node A()'
    ast: 'Main([A(), N(), A()])'
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
    ruling: FLOWSPEC-R32.list-flow
    readings:
      refused: {error: [syntax, static, runtime]}
      skipped: {edges: 'start -> end'}
      one-node: {edges: 'start -> /0 -> end'}
  - name: twelve
    sizes: 12
    module: 'control-flow rules node A()'
    ast: 'Main([<<A()<|>, >>])'
    edges: 'start -> <</0/#{i-1} -> >>end'
    note: Sorts paths as text
  - name: nested
    module: 'control-flow rules node A()'
    ast: 'Main([[A(), A()], [], [[A()]]])'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/2/0/0 -> end'
    ruling: FLOWSPEC-R32.list-flow
    readings:
      refused: {error: [syntax, static, runtime]}
      skipped: {edges: 'start -> end'}
      one-node: {edges: 'start -> /0 -> end'}
  - {name: two-empty-lists-stay-apart, module: 'control-flow rules node A()', ast: 'Main([[], A(), []])', edges: 'start -> /0/1 -> end'}
  - name: element-without-a-rule
    module: 'control-flow rules node A()'
    ast: 'Main([A(), B()])'
    error: [static, runtime]
    premises: [FLOWSPEC-R31.no-rule, FLOWSPEC-R32.list-flow]
  - name: wildcard-matches-a-list
    prelude: 'control-flow rules root Main(body) = start -> body -> end'
    module: 'control-flow rules node _'
    ast: 'Main([A(), A()])'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R32.list-patterns
    readings: {never: {edges: 'start -> /0/0 -> /0/1 -> end'}}
    premises: [FLOWSPEC-R31.overlap, FLOWSPEC-R32.list-flow]
  - name: variable-matches-the-empty-list
    prelude: 'control-flow rules root Main(body) = start -> body -> end'
    module: 'control-flow rules node x'
    ast: 'Main([])'
    edges: 'start -> /0 -> end'
    ruling: FLOWSPEC-R32.list-patterns
    readings: {never: {edges: 'start -> end'}}
    premises: [FLOWSPEC-R31.overlap, FLOWSPEC-R32.list-flow]
  - {name: tuple-pattern-does-not, module: 'control-flow rules node (_, _)', ast: 'Main([N(), N()])', edges: 'start -> /0/0 -> /0/1 -> end'}
  - name: cons-forwards
    module: 'control-flow rules Cons(h, t) = entry -> node h -> t -> exit Nil() = entry -> exit'
    ast: 'Main([1, 2, 3])'
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
    premises: [FLOWSPEC-R32.list-flow, FLOWSPEC-R32.list-patterns]
  - name: cons-backwards
    module: 'control-flow rules Cons(h, t) = entry -> t -> h -> exit Nil() = entry -> exit'
    ast: 'Main([N(), N(), N()])'
    edges: 'start -> /0/2 -> /0/1 -> /0/0 -> end'
    premises: [FLOWSPEC-R32.list-flow, FLOWSPEC-R32.list-patterns]
  - name: cons-as-a-choice
    module: 'control-flow rules Cons(h, t) = entry -> h -> exit, entry -> t -> exit Nil() = entry'
    ast: 'Main([N(), N()])'
    edges: 'start -> /0/0 -> end, start -> /0/1 -> end'
    premises: [FLOWSPEC-R32.list-flow, FLOWSPEC-R32.list-patterns]
  - name: tail-without-a-rule
    module: 'control-flow rules A(Cons(_, t)) = entry -> t -> exit'
    ast: 'Main(A([1, N(), N()]))'
    edges: 'start -> /0/0/1 -> /0/0/2 -> end'
    premises: [FLOWSPEC-R32.list-flow, FLOWSPEC-R32.list-patterns]
  - name: second-element
    module: 'control-flow rules A(Cons(_, Cons(x, _))) = entry -> x -> exit'
    ast: 'Main(A([1, N(), 3]))'
    edges: 'start -> /0/0/1 -> end'
    premises: [FLOWSPEC-R32.list-flow, FLOWSPEC-R32.list-patterns]
  - name: list-of-exactly-one
    module: 'control-flow rules node Cons(_, Nil())'
    ast: 'Main(Seq([N()], []))'
    edges: 'start -> /0/0 -> end'
    premises: [FLOWSPEC-R32.list-flow, FLOWSPEC-R32.list-patterns]
  - name: rule-of-one-leaves-longer-lists
    module: 'control-flow rules Cons(_, Nil()) = entry -> exit'
    ast: 'Main([N(), N()])'
    edges: 'start -> /0/0 -> /0/1 -> end'
    premises: [FLOWSPEC-R32.list-flow, FLOWSPEC-R32.list-patterns]
  - name: nil-matches-only-the-empty-list
    module: 'control-flow rules node Nil()'
    ast: 'Main(Seq([], [N()]))'
    edges: 'start -> /0/0 -> /0/1/0 -> end'
    level: open
    ruling: FLOWSPEC-R32.list-patterns
  - name: nil-goes-with-cons
    prelude: 'control-flow rules root Main(Nil()) = start -> end'
    ast: 'Main([])'
    edges: 'start -> end'
    same_as: {source: 'module m control-flow rules root Main(Cons(_, _)) = start -> end', input: {ast: 'Main([1])'}}
    ruling: FLOWSPEC-R32.list-patterns
    premises: []
    tolerates: [FLOWSPEC-R32.list-patterns]
    note: Fails only where `Cons(_, _)` matches a list, and `Nil()` none
  - name: cons-goes-with-nil
    prelude: 'control-flow rules root Main(Cons(_, _)) = start -> end'
    ast: 'Main([1])'
    edges: 'start -> end'
    same_as: {source: 'module m control-flow rules root Main(Nil()) = start -> end', input: {ast: 'Main([])'}}
    ruling: FLOWSPEC-R32.list-patterns
    premises: []
    tolerates: [FLOWSPEC-R32.list-patterns]
    note: Fails only where `Nil()` matches a list, and `Cons(_, _)` none
  - name: nil-matches-no-longer-list
    prelude: 'control-flow rules root A(Nil()) = start -> end root B() = start -> end'
    ast: 'Unit(A([1]), B())'
    edges: '/1:start -> /1:end'
    premises: []
    tolerates: [FLOWSPEC-R32.list-patterns]
  - name: cons-needs-two-parts
    module: 'control-flow rules node Cons(_) node Cons(_, _, _) node Nil(_)'
    ast: 'Main([N(), []])'
    edges: 'start -> /0/0 -> end'
  - name: other-constructors-do-not-match
    module: 'control-flow rules node Pair(_, _) node None()'
    ast: 'Main([N(), []])'
    edges: 'start -> /0/0 -> end'
  - name: whole-list-as-this
    module: 'control-flow rules Cons(h, _) = entry -> this -> h -> exit'
    ast: 'Main([N(), N()])'
    edges: 'start -> /0 -> /0/0 -> end'
    level: open
    ruling: FLOWSPEC-R32.list-patterns
  - name: tail-as-this
    module: 'control-flow rules Cons(h, t) = entry -> this -> t -> exit'
    ast: 'Main([N(), N()])'
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R32.list-patterns
  - name: tail-after-node
    module: 'control-flow rules Cons(h, t) = entry -> node t -> exit'
    ast: 'Main([N(), N()])'
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R32.list-patterns
  - name: empty-tail-as-a-node
    module: 'control-flow rules Cons(h, t) = entry -> h -> t -> exit node Nil()'
    ast: 'Main([N()])'
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R32.list-patterns
  - name: written-cons-is-a-term
    module: 'control-flow rules Cons(h, t) = entry -> h -> t -> exit node Nil()'
    ast: 'Main(Cons(N(), Nil()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    premises: []
  - name: long
    sizes: [33, 256, 1001, 5000]
    ast: 'Main([<<N()<|>, >>])'
    one_of: [{edges: 'start -> <</0/#{i-1} -> >>end'}, {error: [limit, runtime]}]
  - name: branches-between-elements
    module: 'control-flow rules Either(a, b) = entry -> a -> exit, entry -> b -> exit'
    ast: 'Main([Either(N(), N()), Either([], [N(), N()])])'
    edges: 'start -> /0/0/0 -> end, start -> /0/0/1 -> end, /0/0/0 -> /0/1/1/0 -> /0/1/1/1 -> end, /0/0/1 -> /0/1/1/0'
  - name: as-a-loop-body
    module: 'control-flow rules Loop(c, b) = entry -> c -> b -> c -> exit'
    ast: 'Main(Loop(N(), [N(), N()]))'
    edges: 'start -> /0/0 -> /0/1/0 -> /0/1/1 -> /0/0 -> end'
  - name: arguments-then-body
    module: 'control-flow rules root Proc(args, _, body) = start -> args -> body -> end'
    ast: 'Proc([N(), N()], [N()], [N()])'
    edges: 'start -> /0/0 -> /0/1 -> /2/0 -> end'
  - name: second-element-in-a-property-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> L(Cons(_, Cons(x, _)))) = {x}
        p(prev -> _) = p(prev)
      control-flow rules node L(_)
    ast: 'Main(L([1, 2, 3]))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {2}', end: '{2}'}
    ruling: FLOWSPEC-R32.list-patterns
    readings: {never: {facts: {p: {start /0 end: '{}'}}}, not-cons: {facts: {p: {start /0 end: '{}'}}}}
    premises: []
