section: Property Lookup
level: open
ruling: FLOWSPEC-R39
rule: >-
  In a rule, the own property of the neighbour is the join of all that reaches the node. Another property is solved
  first, and read on the side of the neighbour.
defaults:
  prelude: |
    control-flow rules
      root Main(body) = start -> body -> end
      root Other(body) = start -> body -> end
      Either(a, b) = entry -> a -> exit, entry -> b -> exit
      Many(a) = entry -> a -> a -> exit
      Quit() = entry -> this -> end
      Halt() = entry -> this
      node N(_)
      node M(_)
  ast: Main([N(1), M(2)])
cases:
  - name: may-joins-by-union
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = {x}
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{}', /0/0/0: '{} => {1}', /0/0/1: '{} => {2}', /0/1 end: '{1, 2}'}
  - name: must-joins-by-intersection
    module: |
      properties p: MustSet
      property rules p(prev -> N(x)) = {0, x}
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{}', /0/0/0: '{} => {0, 1}', /0/0/1: '{} => {0, 2}', /0/1 end: '{0}'}
  - name: own-lattice-joins-by-lub
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules p(prev -> N(x)) = x
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '0', /0/0/0: '0 => 1', /0/0/1: '0 => 2', /0/1 end: '2'}
  - name: lattice-with-both-joins-by-lub
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
        glb(a, b) = if a < b then a else b
      property rules p(prev -> N(x)) = x
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '0', /0/0/0: '0 => 1', /0/0/1: '0 => 2', /0/1 end: '2'}
    ruling: [FLOWSPEC-R26, FLOWSPEC-R39]
  - name: glb-lattice-joins-by-glb
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules p(prev -> N(x)) = x
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '9', /0/0/0: '9 => 1', /0/0/1: '9 => 2', /0/1 end: '1'}
    ruling: [FLOWSPEC-R26, FLOWSPEC-R39]
  - name: map-joins-by-key
    module: |
      properties p: Map[int, MaySet]
      property rules p(prev -> N(x)) = {0 |-> {x}, x |-> {}}
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p:
        start: '{}'
        /0/0/0: '{} => {0 |-> {1}, 1 |-> {}}'
        /0/0/1: '{} => {0 |-> {2}, 2 |-> {}}'
        /0/1 end: '{0 |-> {1, 2}, 1 |-> {}, 2 |-> {}}'
    ruling: [FLOWSPEC-R29, FLOWSPEC-R39]
  - name: rule-runs-on-the-join
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(x)) = {x}
        p(prev -> M(_)) = {a + b | a <- p(prev), b <- p(prev)}
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{}', /0/0/0: '{} => {1}', /0/0/1: '{} => {2}', /0/1: '{1, 2} => {2, 3, 4}', end: '{2, 3, 4}'}
    note: Runs the rule for each edge and joins after
  - name: backward-joins-successors
    module: |
      properties p: MaySet
      property rules p(N(x) -> next) = {x}
    ast: 'Main([Either(N(1), N(2)), M(3)])'
    edges: 'start -> /0/0/0 -> /0/1 -> end, start -> /0/0/1 -> /0/1'
    facts:
      p: {start: '{1, 2}', /0/0/0: '{1} => {}', /0/0/1: '{2} => {}', /0/1 end: '{}'}
  - name: as-an-argument
    module: |
      properties p: MaySet
      functions with1(s: Set[int]) = s \/ {1}
      property rules p(prev -> N(_)) = with1(p(prev))
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: inside-an-arm
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = match x with | y => p(prev) \/ {y}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: forward-reads-forward
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(prev -> N(x)) = {x}
        q(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start /0/0: '{}', /0/1: '{} => {1}', end: '{1}'}
  - name: reads-a-later-property
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(prev -> _) = p(prev)
        p(prev -> N(x)) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start /0/0: '{}', /0/1: '{} => {1}', end: '{1}'}
    note: Solves in the order of declaration
  - name: forward-reads-backward
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(prev -> _) = p(prev)
        p(N(x) -> next) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1: '{1} => {}', end: '{}'}
  - name: backward-reads-forward
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(N(_) -> next) = p(next)
        p(prev -> N(x)) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: backward-reads-backward
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_ -> next) = p(next)
        p(M(x) -> next) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{2}', /0/1: '{2} => {}', end: '{}'}
      q: {start: '{2}', /0/0: '{2} => {}', /0/1 end: '{}'}
  - name: side-goes-by-the-arrow
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(N(_) -> prev) = p(prev)
        p(prev -> N(x)) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: chain-of-three
    module: |
      properties r: MaySet q: MaySet p: MaySet
      property rules
        r(N(_) -> next) = q(next)
        q(prev -> N(_)) = p(prev)
        p(N(x) -> next) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      r: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: one-read-by-two
    module: |
      properties r: MaySet q: MaySet p: MaySet
      property rules
        r(prev -> N(_)) = p(prev) \/ q(prev)
        q(prev -> N(_)) = p(prev)
        p(N(x) -> next) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      r: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
    note: Takes a second visit for a cycle
  - name: reads-only-the-final-value
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(prev -> N(x)) = {x} \ p(prev)
        p(prev -> N(x)) = {x}
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{}', /0/0 end: '{1}'}
      q: {start /0/0 end: '{}'}
    note: Solves both at once
  - name: inner-binding-shadows-the-neighbour
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = {prev | prev <- {x}}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
    ruling: [FLOWSPEC-R16, FLOWSPEC-R39]
  - name: map-into-a-glb-lattice-joins-by-glb
    module: |
      properties p: Map[int, Min]
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules p(prev -> N(x)) = {0 |-> x, x |-> 5}
    ast: Main(Either(N(1), N(2)))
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
        m(N(_) -> next) = {}
        p(prev -> N(x)) = m(prev) \/ {x}
    error: [runtime, static]
    ruling: [FLOWSPEC-R21, FLOWSPEC-R39]
