section: Control Flow Rules
level: must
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
  - {name: node-rule, ast: 'Main(Num(1))', edges: 'start -> /0 -> end', tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]}
  - {name: operand-then-this, ast: 'Main(Neg(Num(1)))', edges: 'start -> /0/0 -> /0 -> end', tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]}
  - name: two-operands
    ast: 'Main(Mul(Num(1), Num(2)))'
    edges: 'start -> /0/0 -> /0/1 -> /0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: equal-terms-are-two-nodes
    ast: 'Main(Mul(Num(1), Num(1)))'
    edges: 'start -> /0/0 -> /0/1 -> /0 -> end'
    note: Keys nodes by their terms
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: nested-left
    ast: 'Main(Mul(Mul(Num(1), Num(2)), Num(3)))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/0 -> /0/1 -> /0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: nested-right
    ast: 'Main(Mul(Num(1), Neg(Num(2))))'
    edges: 'start -> /0/0 -> /0/1/0 -> /0/1 -> /0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: order-of-the-chain
    ast: 'Main(Store(Num(1), Num(2)))'
    edges: 'start -> /0/1 -> /0/0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - {name: no-node-without-this, ast: 'Main(Pass())', edges: 'start -> end', tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]}
  - name: passes-through-in-the-middle
    ast: 'Main(Mul(Num(1), Pass()))'
    edges: 'start -> /0/0 -> /0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: branches
    ast: 'Main(Cond(Num(1), Num(2), Num(3)))'
    edges: 'start -> /0/0 -> /0/1 -> end, /0/0 -> /0/2 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: branches-meet
    ast: 'Main(Neg(Cond(Num(1), Num(2), Num(3))))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0 -> end, /0/0/0 -> /0/0/2 -> /0'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: branch-leaves-from-the-exit
    ast: 'Main(Cond(Neg(Num(1)), Neg(Num(2)), Pass()))'
    edges: 'start -> /0/0/0 -> /0/0 -> /0/1/0 -> /0/1 -> end, /0/0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - {name: loop, ast: 'Main(Loop(Num(1), Num(2)))', edges: 'start -> /0/0 -> /0/1 -> /0/0 -> end', tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]}
  - name: loop-returns-to-the-entry
    ast: 'Main(Loop(Neg(Num(1)), Num(2)))'
    edges: 'start -> /0/0/0 -> /0/0 -> /0/1 -> /0/0/0, /0/0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: abrupt-end
    ast: 'Main(Neg(Cond(Num(1), Quit(), Num(2))))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> end, /0/0/0 -> /0/0/2 -> /0 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: subterm-outside-the-chains
    ast: 'Main(Note(Num(1), Num(2)))'
    edges: 'start -> /0/1 -> end'
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
