section: Data Flow, Rules
level: open
ruling: FLOWSPEC-R40
rule: >-
  The result is the least fixed point, reached by working outward from the initial node. An analysis that never settles
  ends at a limit.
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
cases:
  - name: loop-invents-nothing
    module: |
      properties p: MaySet
      property rules p(prev -> N(_)) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start /0/0 end: '{}'}
  - name: loop-feeds-itself
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = p(prev) \/ {x}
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
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{0}', /0/0 end: '{0, 1, 2, 3, 4}'}
  - name: five-rounds-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(N(x) -> next) = {n + x | n <- p(next), n < 4}
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{1, 2, 3, 4}', /0/0: '{1, 2, 3, 4} => {0, 1, 2, 3, 4}', end: '{0}'}
  - name: six-hundred-rounds
    module: |
      properties p: Up
      lattices Up where type = int top = 600 bottom = 0 lub(a, b) = if a > b then a else b
      property rules p(prev -> N(x)) = if p(prev) < 600 then p(prev) + x else 600
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '0', /0/0 end: '600'}
    note: Gives up after a few hundred rounds
  - name: never-settles
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules p(prev -> N(x)) = p(prev) + x
    ast: 'Main(Many(N(1)))'
    error: limit
  - name: glb-lattice-descends
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules p(prev -> N(x)) = if p(prev) > 4 then p(prev) - x else 4
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '9', /0/0 end: '4'}
    ruling: [FLOWSPEC-R26, FLOWSPEC-R40]
  - name: map-grows-only-in-a-value
    module: |
      properties p: Map[int, Max]
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = {0 |-> 0}
        p(prev -> N(x)) = {k |-> if v < 3 then v + x else 3 | (k |-> v) <- p(prev)}
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{0 |-> 0}', /0/0 end: '{0 |-> 3}'}
    note: Detects change by the number of keys
  - name: must-set-survives-a-loop
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {1, 2}
        p(prev -> N(_)) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start /0/0 end: '{1, 2}'}
    note: Starts every node from the empty set
  - name: must-set-is-never-enumerated-whole
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {1, 2}
        p(prev -> N(x)) = {n | n <- p(prev), n != x}
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{1, 2}', /0/0 end: '{2}'}
  - name: must-set-backward
    module: |
      properties p: MustSet
      property rules
        p(_.end) = {1, 2, 3}
        p(N(x) -> next) = p(next) \ {x}
    ast: 'Main(Many([N(1), N(2)]))'
    edges: 'start -> /0/0/0 -> /0/0/1 -> /0/0/0, /0/0/1 -> end'
    facts:
      p: {start /0/0/0 /0/0/1: '{3}', end: '{1, 2, 3}'}
  - name: must-set-shrinks-round-by-round
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {1, 2, 3, 7}
        p(prev -> N(x)) = {n + x | n <- p(prev)} \/ {7}
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{1, 2, 3, 7}', /0/0: '{7} => {7, 8}', end: '{7, 8}'}
  - name: rule-runs-though-bottom-arrives
    module: |
      properties p: MaySet
      property rules p(prev -> M(x)) = {x}
    ast: 'Main([N(1), M(2)])'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{}', /0/1: '{} => {2}', end: '{2}'}
    note: Stops where nothing changed
  - name: backward-from-a-dead-end
    module: |
      properties p: MaySet
      property rules
        p(Halt() -> next) = p(next) \/ {9}
        p(N(x) -> next) = p(next) \/ {x}
    ast: 'Main([N(1), Halt()])'
    edges: 'start -> /0/0 -> /0/1'
    facts:
      p: {start: '{1, 9}', /0/0: '{1, 9} => {9}', /0/1: '{9} => {}', end: '{}'}
  - name: dead-end-joins-a-live-branch
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(Halt() -> next) = {9}
    ast: 'Main([N(1), Either(Halt(), N(2))])'
    edges: 'start -> /0/0 -> /0/1/0, /0/0 -> /0/1/1 -> end'
    facts:
      p: {start /0/0: '{0, 9}', /0/1/0: '{9} => {}', /0/1/1 end: '{0}'}
  - name: must-set-at-a-dead-end
    module: |
      properties p: MustSet
      property rules p(N(x) -> next) = p(next) \/ {x}
    ast: 'Main(Either(Halt(), N(1)))'
    edges: 'start -> /0/0, start -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '*', /0/1: '{1} => {}', end: '{}'}
  - name: must-set-is-enumerated-at-a-dead-end
    module: |
      properties p: MustSet
      property rules p(Halt() -> next) = {n | n <- p(next)}
    ast: 'Main(Halt())'
    error: runtime
    ruling: [FLOWSPEC-R28, FLOWSPEC-R40]
  - name: bottom-is-delivered-like-any-value
    module: |
      properties p: MustSet
      property rules
        p(_.start) = MustSet.bottom
        p(prev -> M(x)) = {x}
        p(prev -> Quit()) = {n + 1 | n <- p(prev)}
    ast: Main([N(1), M(2), Quit()])
    edges: 'start -> /0/0 -> /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0: '*', /0/1: '* => {2}', /0/2: '{2} => {3}', end: '{3}'}
    note: Stops where a fact equals bottom, and later runs the last rule on everything
