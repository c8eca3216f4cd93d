section: Data Flow, Properties
level: open
ruling: FLOWSPEC-R41
rule: >-
  Every node has a value. One that no path from start reaches has bottom, runs no rule and contributes nothing; the
  initial node keeps its value.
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
  - name: forward-may
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {0}
        p(prev -> N(x)) = {x}
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0}', /0/1 /0/2: '{}'}
  - name: forward-must
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {0}
        p(prev -> N(x)) = {x}
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0}', /0/1 /0/2: '*'}
  - name: backward-may
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(N(x) -> next) = {x}
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0}', /0/1 /0/2: '{}'}
  - name: backward-must
    module: |
      properties p: MustSet
      property rules
        p(_.end) = {0}
        p(N(x) -> next) = {x}
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0}', /0/1 /0/2: '*'}
  - name: own-lattice
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules p(_.start) = 5
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '5', /0/1 /0/2: '0'}
  - name: glb-lattice
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules p(_.start) = 5
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '5', /0/1 /0/2: '9'}
    ruling: [FLOWSPEC-R26, FLOWSPEC-R41]
  - name: map
    module: |
      properties p: Map[int, MustSet]
      property rules p(_.start) = {0 |-> {}}
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0 |-> {}}', /0/1 /0/2: '{}'}
  - name: no-rule-runs-forward
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = {x / 0}
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 /0/1 /0/2 end: '{}'}
  - name: no-rule-runs-backward
    module: |
      properties p: MaySet
      property rules p(M(x) -> next) = {x / 0}
    ast: 'Main([Quit(), N(1), M(2)])'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 /0/1 /0/2 end: '{}'}
  - name: unreachable-loop
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = {x}
    ast: 'Main([Quit(), Many(N(1))])'
    edges: 'start -> /0/0 -> end, /0/1/0 -> /0/1/0 -> end'
    facts:
      p: {start /0/0 /0/1/0 end: '{}'}
    note: Takes a node with a predecessor for reachable
  - name: unreachable-dead-end-backward
    module: |
      properties p: MaySet
      property rules p(Halt() -> next) = {9}
    ast: 'Main([Quit(), Halt()])'
    edges: 'start -> /0/0 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{}'}
  - name: unreachable-end-forward
    module: |
      properties p: MustSet
      property rules p(_.start) = {0}
    ast: 'Main([Halt(), N(1)])'
    edges: 'start -> /0/0, /0/1 -> end'
    facts:
      p: {start /0/0: '{0}', /0/1 end: '*'}
  - name: unreachable-end-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(N(x) -> next) = {x}
    ast: 'Main([Halt(), N(1)])'
    edges: 'start -> /0/0, /0/1 -> end'
    facts:
      p: {start /0/0 /0/1: '{}', end: '{0}'}
  - name: start-without-successors-backward
    module: |
      properties p: MustSet
      control-flow rules root R() = this
      property rules p(_.end) = {0}
    ast: 'R()'
    edges: ''
    facts:
      p: {start /: '*', end: '{0}'}
  - name: roots-do-not-mix
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = p(prev) \/ {x}
    ast: '[Main(N(1)), Main(N(2))]'
    edges: '/0:start -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
    facts:
      p: {/0:start /1:start: '{}', /0/0: '{} => {1}', /0:end: '{1}', /1/0: '{} => {2}', /1:end: '{2}'}
