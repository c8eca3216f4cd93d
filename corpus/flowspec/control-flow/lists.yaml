section: Root Rules
level: open
ruling: FLOWSPEC-R32
rule: A list that no rule matches runs its elements in order. `Cons(head, tail)` and `Nil()` match lists too.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node N()
      Seq(a, b) = entry -> a -> b -> exit
cases:
  - {name: empty, module: 'control-flow rules node A()', ast: 'Main([])', edges: 'start -> end'}
  - {name: one, module: 'control-flow rules node A()', ast: 'Main([A()])', edges: 'start -> /0/0 -> end'}
  - {name: three, module: 'control-flow rules node A()', ast: 'Main([A(), N(), A()])', edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'}
  - name: twelve
    module: 'control-flow rules node A()'
    ast: 'Main([A, A, A, A, A, A, A, A, A, A, A, A])'
    edges: >-
      start -> /0/0 -> /0/1 -> /0/2 -> /0/3 -> /0/4 -> /0/5 -> /0/6 -> /0/7 -> /0/8 -> /0/9 -> /0/10 -> /0/11 -> end
    note: Sorts paths as text
  - name: nested
    module: 'control-flow rules node A()'
    ast: 'Main([[A(), A()], [], [[A()]]])'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/2/0/0 -> end'
  - {name: two-empty-lists-stay-apart, module: 'control-flow rules node A()', ast: 'Main([[], A(), []])', edges: 'start -> /0/1 -> end'}
  - {name: element-without-a-rule, module: 'control-flow rules node A()', ast: 'Main([A(), B()])', error: runtime}
  - {name: wildcard-matches-a-list, module: 'control-flow rules node _', ast: 'Main([N(), N()])', edges: 'start -> /0 -> end'}
  - {name: variable-matches-the-empty-list, module: 'control-flow rules node x', ast: 'Main([])', edges: 'start -> /0 -> end'}
  - {name: tuple-pattern-does-not, module: 'control-flow rules node (_, _)', ast: 'Main([N(), N()])', edges: 'start -> /0/0 -> /0/1 -> end'}
  - name: cons-forwards
    module: 'control-flow rules Cons(h, t) = entry -> node h -> t -> exit Nil() = entry -> exit'
    ast: 'Main([1, 2, 3])'
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
  - name: cons-backwards
    module: 'control-flow rules Cons(h, t) = entry -> t -> h -> exit'
    ast: 'Main([N(), N(), N()])'
    edges: 'start -> /0/2 -> /0/1 -> /0/0 -> end'
  - name: cons-as-a-choice
    module: 'control-flow rules Cons(h, t) = entry -> h -> exit, entry -> t -> exit Nil() = entry'
    ast: 'Main([N(), N()])'
    edges: 'start -> /0/0 -> end, start -> /0/1 -> end'
  - name: tail-without-a-rule
    module: 'control-flow rules A(Cons(_, t)) = entry -> t -> exit'
    ast: 'Main(A([1, N(), N()]))'
    edges: 'start -> /0/0/1 -> /0/0/2 -> end'
  - name: second-element
    module: 'control-flow rules A(Cons(_, Cons(x, _))) = entry -> x -> exit'
    ast: 'Main(A([1, N(), 3]))'
    edges: 'start -> /0/0/1 -> end'
  - name: list-of-exactly-one
    module: 'control-flow rules node Cons(_, Nil())'
    ast: 'Main(Seq([N()], []))'
    edges: 'start -> /0/0 -> end'
  - name: rule-of-one-leaves-longer-lists
    module: 'control-flow rules Cons(_, Nil()) = entry -> exit'
    ast: 'Main([N(), N()])'
    edges: 'start -> /0/0 -> /0/1 -> end'
  - name: nil-matches-only-the-empty-list
    module: 'control-flow rules node Nil()'
    ast: 'Main(Seq([], [N()]))'
    edges: 'start -> /0/0 -> /0/1/0 -> end'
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
  - {name: tail-as-this, module: 'control-flow rules Cons(h, t) = entry -> this -> t -> exit', ast: 'Main([N(), N()])', error: runtime}
  - {name: tail-after-node, module: 'control-flow rules Cons(h, t) = entry -> node t -> exit', ast: 'Main([N(), N()])', error: runtime}
  - name: empty-tail-as-a-node
    module: 'control-flow rules Cons(h, t) = entry -> h -> t -> exit node Nil()'
    ast: 'Main([N()])'
    error: runtime
  - name: written-cons-is-a-term
    module: 'control-flow rules Cons(h, t) = entry -> h -> t -> exit node Nil()'
    ast: 'Main(Cons(N(), Nil()))'
    edges: 'start -> /0/0 -> /0/1 -> end'
