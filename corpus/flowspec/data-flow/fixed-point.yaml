section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R40.least
rule: The result is the least fixed point. An analysis that never settles has none.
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
cases:
  - name: loop-invents-nothing
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(_)) = p(prev)
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start /0/0 end: '{}'}
  - name: loop-feeds-itself
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{}', /0/0 end: '{1}'}
  - name: five-rounds
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {0}
        p(prev -> N(x)) = {(n + x) % 5 | n <- p(prev)}
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{0}', /0/0 end: '{0, 1, 2, 3, 4}'}
    or_facts: [{p: {start: '{} => {0}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: five-rounds-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(N(x) -> next) = {n + x | n <- p(next), n < 4}
        p(_ -> next) = p(next)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{1, 2, 3, 4}', /0/0: '{1, 2, 3, 4} => {0, 1, 2, 3, 4}', end: '{0}'}
    or_facts: [{p: {end: '{0} => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: six-hundred-rounds
    module: |
      properties p: Max
      lattices Max where type = int top = 600 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 0
        p(prev -> N(x)) = if p(prev) < 600 then p(prev) + x else 600
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    one_of: [{edges: 'start -> /0/0 -> /0/0 -> end', facts: {p: {start: '0', /0/0 end: '600'}}}, {error: limit}]
    note: Stops after a few hundred rounds, and says nothing
  - name: never-settles
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 0
        p(prev -> N(x)) = p(prev) + x
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    error: [limit, runtime]
  - name: glb-lattice-descends
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules
        p(_.start) = 9
        p(prev -> N(x)) = if p(prev) > 4 then p(prev) - x else 4
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '9', /0/0 end: '4'}
    ruling: FLOWSPEC-R26.glb-start
    readings: {bottom: {facts: {p: {start: '9', /0/0: '0 => 4', end: '4'}}}}
    premises: [FLOWSPEC-R41.initial-node]
  - name: map-grows-only-in-a-value
    module: |
      properties p: Map[int, Max]
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = {0 |-> 1}
        p(prev -> N(x)) = {k |-> if v < 3 then v + x else 3 | (k |-> v) <- p(prev)}
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{0 |-> 1}', /0/0 end: '{0 |-> 3}'}
    or_facts: [{p: {start: '{} => {0 |-> 1}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
    note: Detects change by the number of keys
  - name: must-set-survives-a-loop
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(1), Many(M(2))))'
    edges: 'start -> /0/0 -> /0/1/0 -> /0/1/0 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1/0 end: '{1}'}
    or_facts: [{p: {start: '* => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
    note: Starts every node from the empty set
  - name: must-set-is-never-enumerated-whole
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {1, 2}
        p(prev -> N(x)) = {n | n <- p(prev), n != x}
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{1, 2}', /0/0 end: '{2}'}
    premises: [FLOWSPEC-R41.initial-node]
  - name: must-set-backward
    module: |
      properties p: MustSet
      property rules
        p(_.end) = {1, 2, 3}
        p(N(x) -> next) = p(next) \ {x}
        p(_ -> next) = p(next)
    ast: 'Main(Many(Seq(N(1), N(2))))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/0/0, /0/0/1 -> end'
    facts:
      p: {start /0/0/0 /0/0/1: '{3}', end: '{1, 2, 3}'}
    premises: [FLOWSPEC-R41.initial-node]
  - name: must-set-shrinks-round-by-round
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {1, 2, 3, 7}
        p(prev -> N(x)) = {n + x | n <- p(prev)} \/ {7}
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{1, 2, 3, 7}', /0/0: '{7} => {7, 8}', end: '{7, 8}'}
    premises: [FLOWSPEC-R41.initial-node]
  - name: rule-runs-though-bottom-arrives
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> M(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{}', /0/1: '{} => {2}', end: '{2}'}
    note: Stops where nothing changed
  - name: backward-from-a-dead-end
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(Halt() -> next) = p(next) \/ {9}
        p(N(x) -> next) = p(next) \/ {x}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(N(1), Halt()))'
    edges: 'start -> /0/0 -> /0/1'
    facts:
      p: {start: '{1, 9}', /0/0: '{1, 9} => {9}', /0/1: '{9} => {}', end: '{}'}
    ruling: FLOWSPEC-R40.dead-end
    readings: {left-out: {facts: {p: {start /0/0 /0/1 end: '{}'}}}}
    premises: [FLOWSPEC-R34.unreached]
    tolerates: [FLOWSPEC-R41.unreachable]
  - name: dead-end-joins-a-live-branch
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(Halt() -> next) = {9}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(N(1), Either(Halt(), N(2))))'
    edges: 'start -> /0/0 -> /0/1/0, /0/0 -> /0/1/1 -> end'
    facts:
      p: {start /0/0: '{9}', /0/1/0: '{9} => {}', /0/1/1 end: '{}'}
    ruling: FLOWSPEC-R40.dead-end
    readings: {left-out: {facts: {p: {start /0/0 /0/1/0 /0/1/1 end: '{}'}}}}
  - name: must-set-at-a-dead-end
    module: |
      properties p: MustSet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = p(next) \/ {x}
        p(_ -> next) = p(next)
    ast: 'Main(Either(Halt(), N(1)))'
    edges: 'start -> /0/0, start -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '*', /0/1: '{1} => {}', end: '{}'}
    level: open
    ruling: FLOWSPEC-R40.dead-end
    premises: [FLOWSPEC-R41.initial-node]
  - name: must-set-is-enumerated-at-a-dead-end
    module: |
      properties p: MustSet
      property rules
        p(_.end) = {}
        p(Halt() -> next) = {n | n <- p(next)}
        p(_ -> next) = p(next)
    ast: 'Main(Halt())'
    error: [static, runtime]
    premises: [FLOWSPEC-R28.infinite, FLOWSPEC-R34.unreached, FLOWSPEC-R40.dead-end, FLOWSPEC-R41.unreachable]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: bottom-is-delivered-like-any-value
    module: |
      properties p: MustSet
      property rules
        p(_.start) = MaySet.top
        p(prev -> M(x)) = {x}
        p(prev -> Quit()) = {n + 1 | n <- p(prev)}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(N(1), M(2), Quit()))'
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0: '*', /0/1: '* => {2}', /0/2: '{2} => {3}', end: '{3}'}
    note: Stops where a fact equals bottom, and later runs the last rule on everything
  - name: rule-that-flips
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x} \ p(prev)
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    one_of:
      - edges: 'start -> /0/0 -> /0/0 -> end'
        facts:
          p: {start: '{}', /0/0: '{1} => {}', end: '{1}'}
      - edges: 'start -> /0/0 -> /0/0 -> end'
        facts:
          p: {start: '{}', /0/0: '{1} => {}', end: '{}'}
    ruling: FLOWSPEC-R40.not-monotone
    readings:
      replaced: {error: limit}
      accumulated: {edges: 'start -> /0/0 -> /0/0 -> end', facts: {p: {start: '{}', /0/0 end: '{1}'}}}
      refused: {error: [syntax, static, runtime]}
    premises: [FLOWSPEC-R39.merge]
