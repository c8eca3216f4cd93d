section: Data Flow, Rules
level: open
ruling: FLOWSPEC-R38
rule: >-
  The initial node takes the first matching rule of its own keyword, else of the other keyword, else the empty set or
  bottom.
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
  ast: Main(N(1))
cases:
  - name: forward-from-start
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(prev -> Unused()) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: backward-from-end
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {1}
        p(Unused() -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: forward-from-an-end-rule
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {1}
        p(prev -> Unused()) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: backward-from-a-start-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(Unused() -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: forward-prefers-start
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {2}
        p(_.start) = {1}
        p(prev -> Unused()) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: backward-prefers-end
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(_.end) = {2}
        p(Unused() -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{2}'}
  - name: first-of-two
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(Main(_).start) = {2}
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: first-of-two-with-the-other-keyword
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {1}
        p(_.end) = {2}
        p(prev -> Unused()) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: first-that-matches
    module: |
      properties p: MaySet
      property rules
        p(Other(_).start) = {1}
        p(_.start) = {2}
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{2}'}
  - name: other-keyword-when-none-matches
    module: |
      properties p: MaySet
      property rules
        p(Other(_).start) = {1}
        p(_.end) = {2}
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{2}'}
  - name: pattern-binds
    module: |
      properties p: MaySet
      property rules p(Main(N(x)).end) = {x + 4}
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{5}'}
  - name: unused-rule-does-not-run
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {1}
        p(_.end) = {1 / 0}
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{1}'}
  - name: may-set-defaults-to-empty
    module: |
      properties p: MaySet
      property rules p(prev -> Unused()) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
  - name: must-set-defaults-to-empty
    module: |
      properties p: MustSet[name]
      property rules p(prev -> Unused()) = p(prev)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
    note: Starts from bottom
  - name: backward-must-set-defaults-to-empty
    module: |
      properties p: MustSet
      property rules p(Unused() -> next) = p(next)
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
  - name: must-set-may-start-at-bottom
    module: |
      properties p: MustSet
      property rules p(_.start) = MustSet.bottom
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '*'}
  - name: may-set-may-start-at-top
    module: |
      properties p: MaySet
      property rules p(_.start) = MaySet.top
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '*'}
  - name: map-defaults-to-empty
    module: 'properties p: Map[name, MustSet]'
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '{}'}
  - name: own-lattice-defaults-to-bottom
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '0'}
  - name: own-lattice-may-start-at-top
    module: |
      properties p: Max
      lattices Max where type = int top = 9 bottom = 0 lub(a, b) = if a > b then a else b
      property rules p(_.start) = Max.top
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '9'}
  - name: glb-lattice-defaults-to-top
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
    edges: 'start -> /0 -> end'
    facts:
      p: {start /0 end: '9'}
    ruling: [FLOWSPEC-R26, FLOWSPEC-R38]
  - name: failing-rule
    module: |
      properties p: MaySet
      property rules p(_.start) = {1 / 0}
    error: runtime
    ruling: FLOWSPEC-R17
  - name: one-for-each-root
    module: |
      properties p: MaySet
      property rules
        p(Main(_).start) = {1}
        p(Other(_).start) = {2}
    ast: '[Main([]), Other([])]'
    edges: '/0:start -> /0:end, /1:start -> /1:end'
    facts:
      p: {/0:start /0:end: '{1}', /1:start /1:end: '{2}'}
  - name: default-for-one-root
    module: |
      properties p: MaySet
      property rules p(Main(_).end) = {1}
    ast: '[Main([]), Other([])]'
    edges: '/0:start -> /0:end, /1:start -> /1:end'
    facts:
      p: {/0:start /0:end: '{1}', /1:start /1:end: '{}'}
  - name: empty-braces-become-a-map
    module: |
      properties p: Map[int, MaySet]
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
    error: [runtime, static]
    ruling: FLOWSPEC-R21
  - name: zero-is-an-initial-value
    module: |
      properties p: Min
      lattices Min where type = int top = 9 bottom = 0 glb(a, b) = if a < b then a else b
      property rules p(_.start) = 0
    ast: Main([])
    edges: 'start -> end'
    facts:
      p: {start end: '0'}
