section: Control Flow Rules
level: must
ruling: FLOWSPEC-R33.elements
rule: >-
  A rule links the graphs of its subterms, and the node of its own term, along its chains between `entry` and `exit`.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node Num(_)
      Pass() = entry -> exit
      Neg(e) = entry -> e -> this -> exit
      Mul(a, b) = entry -> a -> b -> this -> exit
      Store(to, from) = entry -> from -> to -> exit
      Cond(c, a, b) = entry -> c -> a -> exit, c -> b -> exit
      Loop(c, body) = entry -> c -> body -> c, c -> exit
      Quit() = entry -> this -> end
      Note(_, e) = entry -> e -> exit
cases:
  - {name: node-rule, ast: 'Main(Num(1))', edges: 'start -> /0 -> end'}
  - {name: operand-then-this, ast: 'Main(Neg(Num(1)))', edges: 'start -> /0/0 -> /0 -> end'}
  - {name: two-operands, ast: 'Main(Mul(Num(1), Num(2)))', edges: 'start -> /0/0 -> /0/1 -> /0 -> end'}
  - name: equal-terms-are-two-nodes
    ast: 'Main(Mul(Num(1), Num(1)))'
    edges: 'start -> /0/0 -> /0/1 -> /0 -> end'
    note: Keys nodes by their terms
  - {name: nested-left, ast: 'Main(Mul(Mul(Num(1), Num(2)), Num(3)))', edges: 'start -> /0/0/0 -> /0/0/1 -> /0/0 -> /0/1 -> /0 -> end'}
  - {name: nested-right, ast: 'Main(Mul(Num(1), Neg(Num(2))))', edges: 'start -> /0/0 -> /0/1/0 -> /0/1 -> /0 -> end'}
  - {name: order-of-the-chain, ast: 'Main(Store(Num(1), Num(2)))', edges: 'start -> /0/1 -> /0/0 -> end'}
  - {name: no-node-without-this, ast: 'Main(Pass())', edges: 'start -> end'}
  - {name: passes-through-in-the-middle, ast: 'Main(Mul(Num(1), Pass()))', edges: 'start -> /0/0 -> /0 -> end'}
  - {name: branches, ast: 'Main(Cond(Num(1), Num(2), Num(3)))', edges: 'start -> /0/0 -> /0/1 -> end, /0/0 -> /0/2 -> end'}
  - name: branches-meet
    ast: 'Main(Neg(Cond(Num(1), Num(2), Num(3))))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0 -> end, /0/0/0 -> /0/0/2 -> /0'
  - name: branch-leaves-from-the-exit
    ast: 'Main(Cond(Neg(Num(1)), Neg(Num(2)), Pass()))'
    edges: 'start -> /0/0/0 -> /0/0 -> /0/1/0 -> /0/1 -> end, /0/0 -> end'
  - {name: loop, ast: 'Main(Loop(Num(1), Num(2)))', edges: 'start -> /0/0 -> /0/1 -> /0/0 -> end'}
  - name: loop-returns-to-the-entry
    ast: 'Main(Loop(Neg(Num(1)), Num(2)))'
    edges: 'start -> /0/0/0 -> /0/0 -> /0/1 -> /0/0/0, /0/0 -> end'
  - name: abrupt-end
    ast: 'Main(Neg(Cond(Num(1), Quit(), Num(2))))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> end, /0/0/0 -> /0/0/2 -> /0 -> end'
  - {name: subterm-outside-the-chains, ast: 'Main(Note(Num(1), Num(2)))', edges: 'start -> /0/1 -> end'}
  - name: loop-in-a-loop
    ast: 'Main(Loop(Num(1), Loop(Num(2), Num(3))))'
    edges: 'start -> /0/0 -> /0/1/0 -> /0/1/1 -> /0/1/0 -> /0/0 -> end'
  - name: branches-in-a-loop
    ast: 'Main(Loop(Num(1), Cond(Num(2), Num(3), Num(4))))'
    edges: 'start -> /0/0 -> /0/1/0 -> /0/1/1 -> /0/0 -> end, /0/1/0 -> /0/1/2 -> /0/0'
    note: Keeps one exit of a sub-graph
  - name: branching-test
    ast: 'Main(Loop(Cond(Num(1), Num(2), Num(3)), Num(4)))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/1 -> /0/0/0 -> /0/0/2 -> /0/1, /0/0/1 -> end, /0/0/2 -> end'
  - {name: loop-with-an-empty-body, ast: 'Main(Loop(Num(1), Pass()))', edges: 'start -> /0/0 -> /0/0 -> end'}
  - {name: abrupt-end-from-a-loop, ast: 'Main(Neg(Loop(Num(1), Quit())))', edges: 'start -> /0/0/0 -> /0/0/1 -> end, /0/0/0 -> /0 -> end'}
  - name: equal-subtrees-are-two-graphs
    ast: 'Main(Mul(Neg(Num(1)), Neg(Num(1))))'
    edges: 'start -> /0/0/0 -> /0/0 -> /0/1/0 -> /0/1 -> /0 -> end'
    note: Remembers sub-graphs by their terms
  - name: equal-empty-subtrees
    ast: 'Main(Store(Pass(), Store(Num(1), Pass())))'
    edges: 'start -> /0/1/0 -> end'
    note: Shares the junctions of equal terms
