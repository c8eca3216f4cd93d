section: Root Rules
level: open
ruling: FLOWSPEC-R30
rule: >-
  Each outermost term that matches a root rule gets a graph with its own start and end. Inside it only the other rules
  apply.
cases:
  - name: start-to-end
    module: 'control-flow rules root P() = start -> end'
    ast: 'P()'
    edges: 'start -> end'
    level: must
    ruling: FLOWSPEC-R30
  - name: below-the-top
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit("u", P(N()))'
    edges: '/1:start -> /1/0 -> /1:end'
    level: must
    ruling: FLOWSPEC-R30
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: two-graphs
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit(P(N()), P(N()))'
    edges: '/0:start -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
    level: must
    ruling: FLOWSPEC-R30
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: two-root-rules
    module: 'control-flow rules root P(b) = start -> b -> end node N() root Q(a, b) = start -> b -> a -> end'
    ast: 'Unit(Q(N(), N()), P(N()))'
    edges: '/0:start -> /0/1 -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
    level: must
    ruling: FLOWSPEC-R30
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34]
  - name: end-of-the-own-root
    module: 'control-flow rules root P(b) = start -> b -> end node N() Quit() = entry -> this -> end'
    ast: 'Unit(P(Quit()), P(Quit()))'
    edges: '/0:start -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
    level: must
    ruling: FLOWSPEC-R30
    tolerates: [FLOWSPEC-R33, FLOWSPEC-R34, FLOWSPEC-R35]
  - name: in-lists-and-tuples
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: '[1, ("a", [P(N())]), P(N())]'
    edges: '/1/1/0:start -> /1/1/0/0 -> /1/1/0:end, /2:start -> /2/0 -> /2:end'
    level: must
  - {name: none, module: 'control-flow rules root P(b) = start -> b -> end node N()', ast: 'Unit(N())', edges: ''}
  - name: none-leaves-properties-empty
    module: 'control-flow rules root P(b) = start -> b -> end node N() properties p: MaySet q: MustSet'
    ast: 'Unit(N())'
    edges: ''
    facts:
      p: {}
      q: {}
  - {name: no-root-rule, module: 'control-flow rules node N()', ast: 'N()', edges: ''}
  - name: nodes-outside-a-root
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit(N(), P(N()), Unknown())'
    edges: '/1:start -> /1/0 -> /1:end'
  - {name: search-does-not-enter-a-root, module: 'control-flow rules root P(_) = start -> end', ast: 'P(P(1))', edges: 'start -> end'}
  - {name: inner-root-has-no-rule, module: 'control-flow rules root P(b) = start -> b -> end node N()', ast: 'P(P(N()))', error: runtime}
  - name: inner-root-takes-a-plain-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() node P(_)'
    ast: 'P(P(N()))'
    edges: 'start -> /0 -> end'
  - name: plain-rule-does-not-hide-a-root
    module: 'control-flow rules node P(_) root P(b) = start -> b -> end node N()'
    ast: 'P(N())'
    edges: 'start -> /0 -> end'
  - name: first-root-rule
    module: 'control-flow rules root P(_) = start -> end root P(b) = start -> b -> end node N()'
    ast: 'P(N())'
    edges: 'start -> end'
  - name: outer-term-beats-an-earlier-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() root Unit(_) = start -> end'
    ast: 'Unit(P(N()))'
    edges: 'start -> end'
  - name: near-miss-is-searched
    module: 'control-flow rules root P(b@N()) = start -> b -> end node N()'
    ast: 'P(P(N()))'
    edges: '/0:start -> /0/0 -> /0:end'
    level: must
  - {name: wildcard-root, module: 'control-flow rules root _ = start -> end', ast: '"text"', edges: 'start -> end'}
  - name: list-as-a-root
    module: 'control-flow rules root Cons(h, _) = start -> node h -> end'
    ast: 'Unit([1, 2])'
    edges: '/0:start -> /0/0 -> /0:end'
    ruling: [FLOWSPEC-R30, FLOWSPEC-R32]
  - name: this-in-a-root
    module: 'control-flow rules root P() = start -> this -> end'
    ast: 'P()'
    edges: 'start -> / -> end'
    ruling: FLOWSPEC-R33
  - name: own-term-as-a-sub-graph
    module: 'control-flow rules root w@P(_) = start -> w -> end P(b) = entry -> node b -> exit'
    ast: 'P(1)'
    edges: 'start -> /0 -> end'
    ruling: [FLOWSPEC-R30, FLOWSPEC-R33]
  - name: several-chains
    module: 'control-flow rules root P(a, b) = start -> a -> end, start -> b, a -> b node N()'
    ast: 'P(N(), N())'
    edges: 'start -> /0 -> end, start -> /1, /0 -> /1'
    ruling: FLOWSPEC-R33
  - name: start-and-end-need-no-mention
    module: 'control-flow rules root P() = this properties p: MaySet'
    ast: 'P()'
    edges: ''
    facts:
      p: {start / end: '{}'}
    ruling: FLOWSPEC-R34
  - name: start-in-a-plain-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() A() = start -> this -> exit'
    ast: '[P([N(), A()]), P([])]'
    edges: '/0:start -> /0/0/0, /0:start -> /0/0/1 -> /0:end, /1:start -> /1:end'
    ruling: FLOWSPEC-R35
  - name: start-to-end-in-a-plain-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() A() = start -> end'
    ast: 'P(A())'
    edges: 'start -> end'
    ruling: FLOWSPEC-R35
