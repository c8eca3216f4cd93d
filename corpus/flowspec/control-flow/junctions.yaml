section: Control Flow
level: open
ruling: FLOWSPEC-R34
rule: >-
  `entry` and `exit` are no nodes. Nodes that arrows link through them alone have one edge, and a node need not be
  connected.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      node N()
      Pass() = entry -> exit
      Halt() = entry -> this
      Seq(a, b) = entry -> a -> b -> exit
      Either(a, b) = entry -> a -> exit, entry -> b -> exit
      Many(a) = entry -> a -> a -> exit
cases:
  - {name: two-ways-give-one-edge, ast: 'Main(Either(Pass(), Pass()))', edges: 'start -> end'}
  - name: every-exit-to-every-entry
    ast: 'Main(Seq(Either(N(), N()), Either(N(), N())))'
    edges: 'start -> /0/0/0 -> /0/1/0 -> end, start -> /0/0/1 -> /0/1/1 -> end, /0/0/0 -> /0/1/1, /0/0/1 -> /0/1/0'
    level: must
    ruling: []
    prelude: |
      control-flow rules
        root Main(body) = start -> body -> end
        node N()
        Seq(a, b) = entry -> a -> b -> exit
        Either(a, b) = entry -> a -> exit, entry -> b -> exit
  - name: through-many-junctions
    ast: 'Main(Seq(Seq(Pass(), Seq(Pass(), N())), Seq(Pass(), Pass())))'
    edges: 'start -> /0/0/1/1 -> end'
    level: must
    ruling: []
    prelude: |
      control-flow rules
        root Main(body) = start -> body -> end
        node N()
        Seq(a, b) = entry -> a -> b -> exit
        Pass() = entry -> exit
  - {name: self-edge, ast: 'Main(Many(N()))', edges: 'start -> /0/0 -> /0/0 -> end'}
  - {name: cycle-of-junctions, ast: 'Main(Many(Pass()))', edges: 'start -> end', note: Follows junctions for ever}
  - {name: cycle-of-junctions-with-a-node, ast: 'Main(Many(Either(Pass(), N())))', edges: 'start -> end, start -> /0/0/1 -> /0/0/1 -> end'}
  - name: nested-cycles
    ast: 'Main(Many(Many(Either(N(), N()))))'
    edges: 'start -> /0/0/0/0 -> /0/0/0/0 -> /0/0/0/1 -> /0/0/0/1 -> /0/0/0/0 -> end, start -> /0/0/0/1 -> end'
  - {name: dead-end, ast: 'Main(Seq(N(), Halt()))', edges: 'start -> /0/0 -> /0/1'}
  - {name: after-a-dead-end, ast: 'Main(Seq(Halt(), N()))', edges: 'start -> /0/0, /0/1 -> end'}
  - name: repeated-chain
    ast: 'Main(A())'
    module: 'control-flow rules A() = entry -> this -> exit, entry -> this, this -> exit'
    edges: 'start -> /0 -> end'
  - name: this-to-this
    ast: 'Main(A())'
    module: 'control-flow rules A() = entry -> this -> this -> exit'
    edges: 'start -> /0 -> /0 -> end'
  - name: no-edge-at-all
    ast: 'Main(A())'
    module: 'control-flow rules A() = this properties p: MaySet'
    edges: ''
    facts:
      p: {start /0 end: '{}'}
  - name: lone-node-variable
    ast: 'Main(A(1, 2))'
    module: 'control-flow rules A(x, y) = entry -> exit, node y properties p: MaySet'
    edges: 'start -> end'
    facts:
      p: {start /0/1 end: '{}'}
  - name: lone-sub-graph
    ast: 'Main(A(Seq(N(), N())))'
    module: 'control-flow rules A(x) = entry -> exit, x'
    edges: 'start -> end, /0/0/0 -> /0/0/1'
