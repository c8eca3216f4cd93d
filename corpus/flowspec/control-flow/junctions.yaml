section: Control Flow
level: must
ruling: FLOWSPEC-R34.junctions
rule: >-
  `entry` and `exit` are no nodes. Nodes that arrows link through them alone have one edge.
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
  - {name: through-many-junctions, ast: 'Main(Seq(Seq(Pass(), Seq(Pass(), N())), Seq(Pass(), Pass())))', edges: 'start -> /0/0/1/1 -> end'}
  - {name: self-edge, ast: 'Main(Many(N()))', edges: 'start -> /0/0 -> /0/0 -> end'}
  - {name: cycle-of-junctions, ast: 'Main(Many(Pass()))', edges: 'start -> end', note: Follows junctions for ever}
  - {name: cycle-of-junctions-with-a-node, ast: 'Main(Many(Either(Pass(), N())))', edges: 'start -> end, start -> /0/0/1 -> /0/0/1 -> end'}
  - name: nested-cycles
    ast: 'Main(Many(Many(Either(N(), N()))))'
    edges: 'start -> /0/0/0/0 -> /0/0/0/0 -> /0/0/0/1 -> /0/0/0/1 -> /0/0/0/0 -> end, start -> /0/0/0/1 -> end'
  - {name: dead-end, ast: 'Main(Seq(N(), Halt()))', edges: 'start -> /0/0 -> /0/1', tolerates: [FLOWSPEC-R34.unreached]}
  - name: after-a-dead-end
    ast: 'Main(Seq(Halt(), N()))'
    edges: 'start -> /0/0, /0/1 -> end'
    ruling: FLOWSPEC-R34.unreached
    readings: {pruned: {edges: 'start -> /0/0'}}
  - name: repeated-chain
    module: 'control-flow rules A() = entry -> this -> exit, entry -> this, this -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> end'
  - name: this-to-this
    module: 'control-flow rules A() = entry -> this -> this -> exit'
    ast: 'Main(A())'
    edges: 'start -> /0 -> /0 -> end'
  - name: no-edge-at-all
    module: |
      control-flow rules A() = this
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
    ast: 'Main(A())'
    edges: ''
    facts:
      p: {start /0 end: '{}'}
    ruling: FLOWSPEC-R34.unreached
    readings:
      pruned: {one_of: [{edges: '', facts: {p: {start end: '{}'}}}, {edges: '', facts: {p: {start: '{}'}}}]}
      needs-an-edge: {facts: {p: {}}}
    tolerates: [FLOWSPEC-R41.unreachable]
  - name: lone-node-variable
    module: |
      control-flow rules A(x, y) = entry -> exit, node y
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
    ast: 'Main(A(1, 2))'
    edges: 'start -> end'
    facts:
      p: {start /0/1 end: '{}'}
    ruling: FLOWSPEC-R34.unreached
    readings: {needs-an-edge: {facts: {p: {start end: '{}'}}}}
    tolerates: [FLOWSPEC-R41.unreachable]
  - name: lone-sub-graph
    module: 'control-flow rules A(x) = entry -> exit, x'
    ast: 'Main(A(Seq(N(), N())))'
    edges: 'start -> end, /0/0/0 -> /0/0/1'
    ruling: FLOWSPEC-R34.unreached
    readings: {pruned: {edges: 'start -> end'}}
