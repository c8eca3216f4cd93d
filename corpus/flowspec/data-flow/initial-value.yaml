section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R38.initial-rule
rule: >-
  The `.start` rule of a forward property, or the `.end` rule of a backward one, that matches the root's term gives the
  first value.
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
  ast: 'Main(N(1))'
cases:
  - name: forward-from-start
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    or_facts: [{p: {start: '{} => {1}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: backward-from-end
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {1}
        p(_ -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    or_facts: [{p: {end: '{1} => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: forward-from-an-end-rule
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {1}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    ruling: FLOWSPEC-R38.other-keyword
    readings:
      ignored: {facts: {p: {start /0 end: '{}'}}}
      own-node:
        one_of:
          - edges: 'start -> /0 -> end'
            facts:
              p: {start /0: '{}', end: '{} => {1}'}
          - edges: 'start -> /0 -> end'
            facts:
              p: {start /0: '{}', end: '{1}'}
    premises: [FLOWSPEC-R41.initial-node]
  - name: backward-from-a-start-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(_ -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    ruling: FLOWSPEC-R38.other-keyword
    readings:
      ignored: {facts: {p: {start /0 end: '{}'}}}
      own-node:
        one_of:
          - edges: 'start -> /0 -> end'
            facts:
              p: {end /0: '{}', start: '{1} => {}'}
          - edges: 'start -> /0 -> end'
            facts:
              p: {end /0: '{}', start: '{1}'}
      refused: {error: [syntax, static, runtime]}
    premises: [FLOWSPEC-R41.initial-node]
  - name: forward-prefers-start
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {2}
        p(_.start) = {1}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    ruling: FLOWSPEC-R38.other-keyword
    readings:
      own-node:
        one_of:
          - edges: 'start -> /0 -> end'
            facts:
              p: {start /0: '{1}', end: '{1} => {2}'}
          - edges: 'start -> /0 -> end'
            facts:
              p: {start /0: '{1}', end: '{2}'}
          - edges: 'start -> /0 -> end'
            facts:
              p: {start /0: '{1}', end: '{1} => {1, 2}'}
      refused: {error: [syntax, static, runtime]}
    premises: [FLOWSPEC-R41.initial-node]
  - name: backward-prefers-end
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(_.end) = {2}
        p(_ -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{2}'}
    level: open
    ruling: FLOWSPEC-R38.other-keyword
    premises: [FLOWSPEC-R41.initial-node]
  - name: first-of-two
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(Main(_).start) = {2}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    ruling: FLOWSPEC-R37.order
    readings: {most-specific: {facts: {p: {start /0 end: '{2}'}}}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R41.initial-node]
  - name: first-of-two-with-the-other-keyword
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {1}
        p(_.end) = {2}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    or_facts: [{p: {start: '{} => {1}'}}]
    premises: [FLOWSPEC-R37.order, FLOWSPEC-R38.other-keyword]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: first-that-matches
    module: |
      properties p: MaySet
      property rules
        p(Other(_).start) = {1}
        p(_.start) = {2}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{2}'}
    or_facts: [{p: {start: '{} => {2}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: other-keyword-when-none-matches
    module: |
      properties p: MaySet
      property rules
        p(Other(_).start) = {1}
        p(_.end) = {2}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{2}'}
    or_facts: [{p: {start: '{} => {2}'}}]
    premises: [FLOWSPEC-R38.other-keyword]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: pattern-binds
    module: |
      properties p: MaySet
      property rules
        p(Main(N(x)).start) = {x + 4}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{5}'}
    or_facts: [{p: {start: '{} => {5}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: unused-rule-does-not-run
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(_.end) = {1 / 0}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    or_facts: [{p: {start: '{} => {1}'}}]
    premises: [FLOWSPEC-R38.other-keyword]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: may-set-defaults-to-empty
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
    ruling: FLOWSPEC-R38.missing-rule
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: must-set-defaults-to-empty
    module: |
      properties p: MustSet[name]
      property rules p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
    ruling: FLOWSPEC-R38.must-default
    readings: {everything: {facts: {p: {start /0 end: '*'}}}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R38.missing-rule, FLOWSPEC-R41.initial-node]
  - name: backward-must-set-defaults-to-empty
    module: |
      properties p: MustSet
      property rules p(_ -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
    ruling: FLOWSPEC-R38.must-default
    readings: {everything: {facts: {p: {start /0 end: '*'}}}, refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R38.missing-rule, FLOWSPEC-R41.initial-node]
  - name: must-set-may-start-at-bottom
    module: |
      properties p: MustSet
      property rules
        p(_.start) = MaySet.top
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '*'}
  - name: may-set-may-start-at-top
    module: |
      properties p: MaySet
      property rules
        p(_.start) = MaySet.top
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '*'}
    or_facts: [{p: {start: '{} => *'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: map-defaults-to-empty
    module: |
      properties p: Map[name, MustSet]
      property rules
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
    ruling: FLOWSPEC-R38.missing-rule
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: own-lattice-defaults-to-bottom
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '0'}
    ruling: FLOWSPEC-R38.missing-rule
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: own-lattice-may-start-at-top
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = Max.top
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '9'}
    or_facts: [{p: {start: '0 => 9'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: glb-lattice-defaults-to-top
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '9'}
    ruling: FLOWSPEC-R26.glb-start
    readings: {bottom: {facts: {p: {start /0 end: '0'}}}}
    premises: [FLOWSPEC-R38.missing-rule, FLOWSPEC-R41.initial-node]
  - name: failing-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1 / 0}
        p(prev -> _) = p(prev)
    error: [static, runtime]
  - name: one-for-each-root
    module: |
      properties p: MaySet
      property rules
        p(Main(_).start) = {1}
        p(Other(_).start) = {2}
        p(prev -> _) = p(prev)
    ast: 'Unit(Main(Pass()), Other(Pass()))'
    edges: '/0:start -> /0:end, /1:start -> /1:end'
    facts:
      p: {'/0:start /0:end': '{1}', '/1:start /1:end': '{2}'}
    or_facts: [{p: {'/0:start': '{} => {1}', '/1:start': '{} => {2}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: default-for-one-root
    module: |
      properties p: MaySet
      property rules
        p(Main(_).start) = {1}
        p(prev -> _) = p(prev)
    ast: 'Unit(Main(Pass()), Other(Pass()))'
    edges: '/0:start -> /0:end, /1:start -> /1:end'
    facts:
      p: {'/0:start /0:end': '{1}', '/1:start /1:end': '{}'}
    or_facts: [{p: {'/0:start': '{} => {1}'}}]
    premises: [FLOWSPEC-R38.missing-rule]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: empty-braces-become-a-map
    module: |
      properties p: Map[int, MaySet]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    level: open
    ruling: FLOWSPEC-R21.emptied
  - name: zero-is-an-initial-value
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules
        p(_.start) = 0
        p(prev -> _) = p(prev)
    ast: 'Main(Pass())'
    edges: 'start -> end'
    facts:
      p: {start end: '0'}
    premises: [FLOWSPEC-R41.initial-node]
  - name: outer-side-of-start
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(prev -> _) = p(prev)
    ast: 'Main(Pass())'
    edges: 'start -> end'
    facts:
      p: {start end: '{1}'}
    ruling: FLOWSPEC-R41.initial-node
    readings: {bottom: {facts: {p: {start: '{} => {1}', end: '{1}'}}}}
  - name: outer-side-of-end
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {1}
        p(_ -> next) = p(next)
    ast: 'Main(Pass())'
    edges: 'start -> end'
    facts:
      p: {start end: '{1}'}
    ruling: FLOWSPEC-R41.initial-node
    readings: {bottom: {facts: {p: {start: '{1}', end: '{1} => {}'}}}}
  - name: outer-side-of-a-must-set
    module: |
      properties p: MustSet
      property rules
        p(_.start) = {1}
        p(prev -> _) = p(prev)
    ast: 'Main(Pass())'
    edges: 'start -> end'
    facts:
      p: {start end: '{1}'}
    ruling: FLOWSPEC-R41.initial-node
    readings:
      bottom:
        one_of:
          - edges: 'start -> end'
            facts:
              p: {start: '* => {1}', end: '{1}'}
          - edges: 'start -> end'
            facts:
              p: {start: '{} => {1}', end: '{1}'}
  - name: outer-side-of-an-own-lattice
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules
        p(_.start) = 5
        p(prev -> _) = p(prev)
    ast: 'Main(Pass())'
    edges: 'start -> end'
    facts:
      p: {start end: '5'}
    ruling: FLOWSPEC-R41.initial-node
    readings: {bottom: {facts: {p: {start: '0 => 5', end: '5'}}}}
  - name: only-at-the-initial-node
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {7}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{7}', /0/0: '{7} => {1}', /0/1 end: '{1}'}
    or_facts: [{p: {start: '{} => {7}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
    note: Starts every node from the initial value
  - name: joins-a-back-edge
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {7}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Many(N(1)))'
    edges: 'start -> /0/0 -> /0/0 -> end'
    facts:
      p: {start: '{7}', /0/0: '{1, 7} => {1}', end: '{1}'}
    or_facts: [{p: {start: '{} => {7}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: after-the-arrow-rules
    module: |
      properties p: MaySet
      property rules
        p(_ -> next) = p(next)
        p(Main(N(x)).end) = {x}
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
    or_facts: [{p: {end: '{1} => {}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
    note: Lets a rule for `_` hide the initial rule
  - name: a-map
    module: |
      properties p: Map[int, MaySet]
      property rules
        p(_.start) = {1 |-> {2}}
        p(prev -> _) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1 |-> {2}}'}
    or_facts: [{p: {start: '{} => {1 |-> {2}}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: one-for-each-property
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(_.start) = {1}
        q(_.start) = {2}
        p(prev -> _) = p(prev)
        q(prev -> _) = q(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
      q: {start /0 end: '{2}'}
    or_facts: [{p: {start: '{} => {1}'}, q: {start: '{} => {2}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: arrows-decide-beside-both-keywords
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(_.end) = {}
        p(N(x) -> next) = {x}
        p(M(_) -> next) = {}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(M(1), N(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start end: '{}', /0/0: '{} => {2}', /0/1: '{2} => {}'}
    ruling: FLOWSPEC-R38.other-keyword
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Takes the direction from the keyword of the initial rule
