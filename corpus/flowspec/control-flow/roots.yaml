section: Root Rules
level: must
ruling: FLOWSPEC-R30.search
rule: Each outermost term that matches a root rule gets a graph with its own start and end.
cases:
  - {name: start-to-end, module: 'control-flow rules root P() = start -> end', ast: 'P()', edges: 'start -> end'}
  - name: below-the-top
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit("u", P(N()))'
    edges: '/1:start -> /1/0 -> /1:end'
  - name: two-graphs
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit(P(N()), P(N()))'
    edges: '/0:start -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
  - name: two-root-rules
    module: 'control-flow rules root P(b) = start -> b -> end node N() root Q(a, b) = start -> b -> a -> end'
    ast: 'Unit(Q(N(), N()), P(N()))'
    edges: '/0:start -> /0/1 -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
  - name: end-of-the-own-root
    module: 'control-flow rules root P(b) = start -> b -> end node N() Quit() = entry -> this -> end'
    ast: 'Unit(P(Quit()), P(Quit()))'
    edges: '/0:start -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
    ruling: FLOWSPEC-R35.start-and-end
  - name: in-lists-and-tuples
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: '[1, ("a", [P(N())]), P(N())]'
    edges: '/1/1/0:start -> /1/1/0/0 -> /1/1/0:end, /2:start -> /2/0 -> /2:end'
  - name: none
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit(N())'
    edges: ''
    level: open
    ruling: FLOWSPEC-R30.no-root
  - name: none-leaves-properties-empty
    module: |
      control-flow rules root P(b) = start -> b -> end node N()
      properties p: MaySet q: MustSet
      property rules
        p(_.start) = {}
        q(_.start) = {}
        p(prev -> _) = p(prev)
        q(prev -> _) = q(prev)
    ast: 'Unit(N())'
    edges: ''
    facts:
      p: {}
      q: {}
    level: open
    ruling: FLOWSPEC-R30.no-root
  - name: no-root-rule
    module: 'control-flow rules node N()'
    ast: 'N()'
    edges: ''
    ruling: FLOWSPEC-R30.no-root
    readings: {refused: {error: [syntax, static, runtime]}, whole-tree: {edges: 'start -> / -> end'}}
  - name: nodes-outside-a-root
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit(N(), P(N()), Unknown())'
    edges: '/1:start -> /1/0 -> /1:end'
  - name: search-does-not-enter-a-root
    module: 'control-flow rules root P(_) = start -> end'
    ast: 'P(P(1))'
    edges: 'start -> end'
    ruling: FLOWSPEC-R30.nested
    readings: {refused: {error: [syntax, static, runtime]}, own-graph: {edges: 'start -> end, /0:start -> /0:end'}}
  - name: inner-root-has-no-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'P(P(N()))'
    error: [static, runtime]
    level: open
    ruling: FLOWSPEC-R30.nested
    premises: [FLOWSPEC-R31.no-rule]
  - name: inner-root-takes-a-plain-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() node P(_)'
    ast: 'P(P(N()))'
    edges: 'start -> /0 -> end'
    level: open
    ruling: FLOWSPEC-R30.nested
    premises: [FLOWSPEC-R31.overlap]
  - name: plain-rule-does-not-hide-a-root
    module: 'control-flow rules node P(_) root P(b) = start -> b -> end node N()'
    ast: 'P(N())'
    edges: 'start -> /0 -> end'
    level: open
    ruling: FLOWSPEC-R31.overlap
  - name: first-root-rule
    module: 'control-flow rules root P(_) = start -> end root P(b) = start -> b -> end node N()'
    ast: 'P(N())'
    edges: 'start -> end'
    ruling: FLOWSPEC-R31.overlap
    readings: {every-rule: {edges: 'start -> end, start -> /0 -> end'}, refused: {error: [syntax, static, runtime]}}
  - name: outer-term-beats-an-earlier-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() root Unit(_) = start -> end'
    ast: 'Unit(P(N()))'
    edges: 'start -> end'
    premises: [FLOWSPEC-R30.nested]
  - name: near-miss-is-searched
    module: 'control-flow rules root P(b@N()) = start -> b -> end node N()'
    ast: 'P(P(N()))'
    edges: '/0:start -> /0/0 -> /0:end'
  - {name: wildcard-root, module: 'control-flow rules root _ = start -> end', ast: '"text"', edges: 'start -> end'}
  - name: list-as-a-root
    module: 'control-flow rules root Cons(h, _) = start -> node h -> end'
    ast: 'Unit([1])'
    edges: '/0:start -> /0/0 -> /0:end'
    premises: [FLOWSPEC-R32.list-patterns]
  - name: this-in-a-root
    module: 'control-flow rules root P() = start -> this -> end'
    ast: 'P()'
    edges: 'start -> / -> end'
    ruling: FLOWSPEC-R33.elements
  - name: own-term-as-a-sub-graph
    module: 'control-flow rules root w@P(_) = start -> w -> end P(b) = entry -> node b -> exit'
    ast: 'P(1)'
    edges: 'start -> /0 -> end'
    premises: [FLOWSPEC-R31.overlap, FLOWSPEC-R33.reached-twice]
  - name: several-chains
    module: 'control-flow rules root P(a, b) = start -> a -> end, start -> b, a -> b node N()'
    ast: 'P(N(), N())'
    edges: 'start -> /0 -> end, start -> /1, /0 -> /1'
  - name: start-and-end-need-no-mention
    module: |
      control-flow rules root P() = this
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> _) = p(prev)
    ast: 'P()'
    edges: ''
    facts:
      p: {start / end: '{}'}
    premises: [FLOWSPEC-R34.unreached]
    tolerates: [FLOWSPEC-R41.unreachable]
  - name: start-in-a-plain-rule
    module: 'control-flow rules root P(a, b) = start -> a -> b -> end node N() A() = start -> this -> exit'
    ast: 'Unit(P(N(), N()), P(N(), A()))'
    edges: '/0:start -> /0/0 -> /0/1 -> /0:end, /1:start -> /1/0, /1:start -> /1/1 -> /1:end'
    ruling: FLOWSPEC-R35.start-and-end
  - name: start-to-end-in-a-plain-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() A() = start -> end'
    ast: 'P(A())'
    edges: 'start -> end'
    ruling: FLOWSPEC-R35.start-and-end
  - name: many
    sizes: [33, 256]
    module: 'control-flow rules root P(b) = start -> b -> end node N()'
    ast: 'Unit([<<P(N())<|>, >>])'
    edges: '<</0/#{i-1}:start -> /0/#{i-1}/0 -> /0/#{i-1}:end<|>, >>'
  - name: below-a-term-with-a-plain-rule
    module: 'control-flow rules root P(b) = start -> b -> end node N() node Class(_)'
    ast: 'Class(P(N()))'
    edges: '/0:start -> /0/0 -> /0:end'
    note: Stops the search at a term that any rule matches
