section: Property Lookup
level: must
ruling: FLOWSPEC-R39.input
rule: >-
  In a rule, the own property of the neighbour is the join of all that reaches the node. Another property is solved
  first, and read on the side of the neighbour.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      root Other(body) = start -> body -> end
      Pass() = entry -> exit
      Seq(a, b) = entry -> a -> b -> exit
      Seq3(a, b, c) = entry -> a -> b -> c -> exit
      Either(a, b) = entry -> a -> exit, entry -> b -> exit
      Many(a) = entry -> a -> a -> exit
      Quit() = entry -> this -> end
      Halt() = entry -> this
      node N(_)
      node M(_)
  ast: 'Main(Seq(N(1), M(2)))'
cases:
  - name: may-joins-by-union
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{}', /0/0/0: '{} => {1}', /0/0/1: '{} => {2}', /0/1 end: '{1, 2}'}
  - name: must-joins-by-intersection
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {0, x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{}', /0/0/0: '{} => {0, 1}', /0/0/1: '{} => {0, 2}', /0/1 end: '{0}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: own-lattice-joins-by-lub
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 0
        p(prev -> N(x)) = x
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '0', /0/0/0: '0 => 1', /0/0/1: '0 => 2', /0/1 end: '2'}
  - name: lattice-with-both-joins-by-lub
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
        glb(a, b) = if a < b then a else b
      property rules
        p(_.start) = 0
        p(prev -> N(x)) = x
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '0', /0/0/0: '0 => 1', /0/0/1: '0 => 2', /0/1 end: '2'}
    ruling: FLOWSPEC-R26.both-bounds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: glb-lattice-joins-by-glb
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules
        p(_.start) = 9
        p(prev -> N(x)) = x
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '9', /0/0/0: '9 => 1', /0/0/1: '9 => 2', /0/1 end: '1'}
    or_facts: [{p: {start: '0 => 9'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: map-joins-by-key
    module: |
      properties p: Map[int, MaySet]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {0 |-> {x}, x |-> {9}}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p:
        start: '{}'
        /0/0/0: '{} => {0 |-> {1}, 1 |-> {9}}'
        /0/0/1: '{} => {0 |-> {2}, 2 |-> {9}}'
        /0/1 end: '{0 |-> {1, 2}, 1 |-> {9}, 2 |-> {9}}'
  - name: rule-runs-on-the-join
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> M(_)) = if 1 in p(prev) && 2 in p(prev) then {9} else {}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{}', /0/0/0: '{} => {1}', /0/0/1: '{} => {2}', /0/1: '{1, 2} => {9}', end: '{9}'}
    ruling: FLOWSPEC-R39.merge
    readings:
      each-edge: {facts: {p: {start: '{}', /0/0/0: '{} => {1}', /0/0/1: '{} => {2}', /0/1: '{1, 2} => {}', end: '{}'}}}
  - name: backward-joins-successors
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = {x}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(Either(N(1), N(2)), M(3)))'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{1, 2}', /0/0/0: '{1} => {}', /0/0/1: '{2} => {}', /0/1 end: '{}'}
  - name: as-an-argument
    module: |
      properties p: MaySet
      functions plusOne(s: Set[int]) = s \/ {1}
      property rules
        p(_.start) = {}
        p(prev -> N(_)) = plusOne(p(prev))
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: inside-an-arm
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = match x with | y => p(prev) \/ {y}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: forward-reads-forward
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(_.start) = {}
        q(_.start) = {}
        p(prev -> N(x)) = {x}
        q(prev -> N(_)) = p(prev)
        q(prev -> M(_)) = p(prev)
        p(prev -> _) = p(prev)
        q(prev -> _) = q(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start /0/0: '{}', /0/1: '{} => {1}', end: '{1}'}
  - name: reads-a-later-property
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.start) = {}
        p(_.start) = {}
        q(prev -> N(_)) = p(prev)
        q(prev -> M(_)) = p(prev)
        p(prev -> N(x)) = {x}
        q(prev -> _) = q(prev)
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start /0/0: '{}', /0/1: '{} => {1}', end: '{1}'}
    note: Solves in the order of declaration
  - name: forward-reads-backward
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.start) = {}
        p(_.end) = {}
        q(prev -> N(_)) = p(prev)
        q(prev -> M(_)) = p(prev)
        p(N(x) -> next) = {x}
        q(prev -> _) = q(prev)
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1: '{1} => {}', end: '{}'}
    ruling: FLOWSPEC-R39.other-direction
    readings:
      at-the-neighbour:
        facts:
          p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
          q: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      refused: {error: [syntax, static, runtime]}
  - name: backward-reads-forward
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.end) = {}
        p(_.start) = {}
        q(N(_) -> next) = p(next)
        p(prev -> N(x)) = {x}
        q(_ -> next) = q(next)
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
    level: open
    ruling: FLOWSPEC-R39.other-direction
  - name: backward-reads-backward
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.end) = {}
        p(_.end) = {}
        q(N(_) -> next) = p(next)
        q(M(_) -> next) = p(next)
        p(M(x) -> next) = {x}
        q(_ -> next) = q(next)
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{2}', /0/1: '{2} => {}', end: '{}'}
      q: {start: '{2}', /0/0: '{2} => {}', /0/1 end: '{}'}
  - name: side-goes-by-the-arrow
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.end) = {}
        p(_.start) = {}
        q(N(_) -> prev) = p(prev)
        p(prev -> N(x)) = {x}
        q(_ -> next) = q(next)
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
    premises: [FLOWSPEC-R39.other-direction]
  - name: chain-of-three
    module: |
      properties r: MaySet q: MaySet p: MaySet
      property rules
        r(_.end) = {}
        q(_.start) = {}
        p(_.end) = {}
        r(N(_) -> next) = q(next)
        q(prev -> N(_)) = p(prev)
        p(N(x) -> next) = {x}
        r(_ -> next) = r(next)
        q(prev -> _) = q(prev)
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      r: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
    premises: [FLOWSPEC-R39.other-direction]
  - name: one-read-by-two
    module: |
      properties r: MaySet q: MaySet p: MaySet
      property rules
        r(_.start) = {}
        q(_.start) = {}
        p(_.end) = {}
        r(prev -> N(_)) = p(prev) \/ q(prev)
        q(prev -> N(_)) = p(prev)
        p(N(x) -> next) = {x}
        r(prev -> _) = r(prev)
        q(prev -> _) = q(prev)
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      r: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
    premises: [FLOWSPEC-R39.other-direction]
    note: Takes a second visit for a cycle
  - name: reads-only-the-final-value
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.start) = {}
        p(_.start) = {}
        q(prev -> N(x)) = {x} \ p(prev)
        p(prev -> N(x)) = {x}
        q(prev -> _) = q(prev)
        p(prev -> _) = p(prev)
    ast: 'Main(Many(Seq(N(1), M(2))))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/0/0, /0/0/1 -> end'
    facts:
      p: {start: '{}', /0/0/0 /0/0/1 end: '{1}'}
      q: {start /0/0/0 /0/0/1 end: '{}'}
    premises: [FLOWSPEC-R39.merge]
    note: Solves both at once, and keeps what an early round gave
  - name: inner-binding-shadows-the-neighbour
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {prev | prev <- {x}}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: map-into-a-glb-lattice-joins-by-glb
    module: |
      properties p: Map[int, Min]
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {0 |-> x, x |-> 5}
        p(prev -> _) = p(prev)
    ast: 'Main(Either(N(1), N(2)))'
    edges: 'start -> /0/0 -> end, start -> /0/1 -> end'
    facts:
      p:
        start: '{}'
        /0/0: '{} => {0 |-> 1, 1 |-> 5}'
        /0/1: '{} => {0 |-> 2, 2 |-> 5}'
        end: '{0 |-> 1, 1 |-> 5, 2 |-> 5}'
  - name: empty-braces-are-read-as-a-map
    module: |
      properties m: Map[int, MaySet] p: MaySet
      property rules
        m(_.end) = {}
        p(_.start) = {}
        m(N(_) -> next) = {}
        p(prev -> N(x)) = m(prev) \/ {x}
        m(_ -> next) = m(next)
        p(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    level: open
    ruling: FLOWSPEC-R21.emptied
    premises: [FLOWSPEC-R39.other-direction]
  - name: twice-in-one-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> M(x)) = (p(prev) \ {1}) \/ {n + x | n <- p(prev)}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1: '{1} => {3}', end: '{3}'}
    note: Changes the looked-up fact in place
  - name: later-property-at-a-merge-in-a-loop
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.start) = {}
        p(_.start) = {}
        q(prev -> M(_)) = {n * 10 | n <- p(prev)}
        p(prev -> N(x)) = p(prev) \/ {x}
        q(prev -> _) = q(prev)
        p(prev -> _) = p(prev)
    ast: 'Main(Many(Seq(M(0), Either(N(1), N(2)))))'
    edges: 'start -> /0/0/0 -> /0/0/1/0 -> /0/0/0 -> /0/0/1/1 -> /0/0/0, /0/0/1/0 -> end, /0/0/1/1 -> end'
    facts:
      p: {start: '{}', /0/0/0 /0/0/1/0 /0/0/1/1 end: '{1, 2}'}
      q: {start: '{}', /0/0/0 /0/0/1/0 /0/0/1/1 end: '{10, 20}'}
  - name: three-of-one-direction
    module: |
      properties r: MaySet q: MaySet p: MaySet
      property rules
        r(_.start) = {}
        q(_.start) = {}
        p(_.start) = {}
        r(prev -> M(_)) = {n + 1 | n <- q(prev)}
        q(prev -> M(_)) = {n + 1 | n <- p(prev)}
        p(prev -> N(x)) = {x}
        r(prev -> _) = r(prev)
        q(prev -> _) = q(prev)
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(N(1), M(0), M(0)))'
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 /0/2 end: '{1}'}
      q: {start /0/0: '{}', /0/1: '{} => {2}', /0/2 end: '{2}'}
      r: {start /0/0 /0/1: '{}', /0/2: '{} => {3}', end: '{3}'}
