section: Data Flow, Properties
level: must
ruling: FLOWSPEC-R41.sides
premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.unreachable]
rule: >-
  No fact reaches a node from another graph. For us a node that no path from start reaches has bottom, runs no rule and
  contributes nothing.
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
  - name: forward-may
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 /0/1 /0/2 end: '{}'}
    ruling: FLOWSPEC-R41.unreachable
    readings:
      evaluated:
        one_of:
          - edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
            facts:
              p: {start /0/0: '{}', /0/1: '{} => {1}', /0/2 end: '{1}'}
          - edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
            facts:
              p: {start /0/0 end: '{}', /0/1: '{} => {1}', /0/2: '{1}'}
  - name: forward-must
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {0}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0}', /0/1 /0/2: '*'}
    level: open
    ruling: FLOWSPEC-R41.unreachable
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.initial-node]
  - name: backward-may
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = {x}
        p(_ -> next) = p(next)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 /0/1 /0/2 end: '{}'}
    ruling: FLOWSPEC-R41.unreachable
    readings: {by-direction: {facts: {p: {start /0/0 /0/2 end: '{}', /0/1: '{1} => {}'}}}}
  - name: backward-must
    module: |
      properties p: MustSet
      property rules
        p(_.end) = {0}
        p(N(x) -> next) = {x}
        p(_ -> next) = p(next)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0}', /0/1 /0/2: '*'}
    level: open
    ruling: FLOWSPEC-R41.unreachable
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.initial-node]
  - name: own-lattice
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 5
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '5', /0/1 /0/2: '0'}
    level: open
    ruling: FLOWSPEC-R41.unreachable
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.initial-node]
  - name: glb-lattice
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules
        p(_.start) = 5
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '5', /0/1 /0/2: '9'}
    premises: [FLOWSPEC-R26.glb-start, FLOWSPEC-R34.unreached, FLOWSPEC-R41.initial-node, FLOWSPEC-R41.unreachable]
  - name: map
    module: |
      properties p: Map[int, MustSet]
      property rules
        p(_.start) = {0 |-> {1}}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 end: '{0 |-> {1}}', /0/1 /0/2: '{}'}
    or_facts: [{p: {start: '{} => {0 |-> {1}}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: no-rule-runs-forward
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x / 0}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 /0/1 /0/2 end: '{}'}
  - name: no-rule-runs-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(M(x) -> next) = {x / 0}
        p(_ -> next) = p(next)
    ast: 'Main(Seq3(Quit(), N(1), M(2)))'
    edges: 'start -> /0/0 -> end, /0/1 -> /0/2 -> end'
    facts:
      p: {start /0/0 /0/1 /0/2 end: '{}'}
  - name: unreachable-loop
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Quit(), Many(N(1))))'
    edges: 'start -> /0/0 -> end, /0/1/0 -> /0/1/0 -> end'
    facts:
      p: {start /0/0 /0/1/0 end: '{}'}
    level: open
    ruling: FLOWSPEC-R41.unreachable
  - name: unreachable-dead-end-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(Halt() -> next) = {9}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(Quit(), Halt()))'
    edges: 'start -> /0/0 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{}'}
    level: open
    ruling: FLOWSPEC-R41.unreachable
  - name: unreachable-end-forward
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {0}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(Halt(), N(1)))'
    edges: 'start -> /0/0, /0/1 -> end'
    facts:
      p: {start /0/0: '{0}', /0/1 end: '*'}
    level: open
    ruling: FLOWSPEC-R41.unreachable
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R41.initial-node]
  - name: unreachable-end-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(N(x) -> next) = {x}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(Halt(), N(1)))'
    edges: 'start -> /0/0, /0/1 -> end'
    facts:
      p: {start /0/0 /0/1: '{}', end: '{0}'}
    or_facts: [{p: {end: '{0} => {}'}}]
    level: open
    ruling: FLOWSPEC-R41.unreachable
    readings: {end-too: {facts: {p: {start /0/0 /0/1 end: '{}'}}}}
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R40.dead-end]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: start-without-successors-backward
    module: |
      properties p: MustSet
      control-flow rules root R() = this
      property rules
        p(_.end) = {0}
        p(_ -> next) = p(next)
    ast: 'R()'
    edges: ''
    facts:
      p: {start /: '*', end: '{0}'}
    premises: [FLOWSPEC-R34.unreached, FLOWSPEC-R40.dead-end, FLOWSPEC-R41.initial-node, FLOWSPEC-R41.unreachable]
  - name: roots-do-not-mix
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Unit(Main(N(1)), Main(N(2)))'
    edges: '/0:start -> /0/0 -> /0:end, /1:start -> /1/0 -> /1:end'
    facts:
      p: {'/0:start /1:start': '{}', /0/0: '{} => {1}', '/0:end': '{1}', /1/0: '{} => {2}', '/1:end': '{2}'}
    premises: []
