section: Data Flow, Rules
level: open
ruling: FLOWSPEC-R36
rule: >-
  A name before the arrow makes a property forward, and one after it backward. With no arrow to decide, only `.end`
  rules alone make it backward.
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
  - name: forward
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = p(prev) \/ {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: backward
    module: |
      properties p: MaySet
      property rules p(N(x) -> next) = p(next) \/ {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: forward-whatever-the-name
    module: |
      properties p: MaySet
      property rules p(next -> N(x)) = p(next) \/ {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: backward-whatever-the-name
    module: |
      properties p: MaySet
      property rules p(N(x) -> prev) = p(prev) \/ {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: wildcard-decides-forward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(a -> _) = {1}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: wildcard-decides-backward
    module: |
      properties p: MaySet
      property rules p(_ -> b) = {1}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{1}', /0/1: '{1} => {}', end: '{}'}
  - name: alias-decides-backward
    module: |
      properties p: MaySet
      property rules p(a@_ -> b) = {a}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{N(1)}', /0/0: '{N(1)} => {M(2)}', /0/1: '{M(2)} => {}', end: '{}'}
  - name: both
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(_)) = {}
        p(M(_) -> next) = {}
    error: static
  - name: both-with-backward-first
    module: |
      properties p: MaySet
      property rules
        p(N(_) -> next) = {}
        p(a -> b) = {}
        p(prev -> Unused()) = {}
    error: static
  - name: two-names-follow-a-forward-rule
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(x)) = {x}
        p(a -> b) = p(a) \/ {b}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1: '{1} => {1, M(2)}', end: '{1, M(2)}'}
  - name: two-names-follow-a-backward-rule
    module: |
      properties p: MaySet
      property rules
        p(M(x) -> next) = {x}
        p(a -> b) = p(b) \/ {a}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{2, N(1)}', /0/0: '{2, N(1)} => {2}', /0/1: '{2} => {}', end: '{}'}
  - name: two-names-follow-a-later-rule
    module: |
      properties p: MaySet
      property rules
        p(a -> b) = {a}
        p(Unused() -> next) = {}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{N(1)}', /0/0: '{N(1)} => {M(2)}', /0/1: '{M(2)} => {}', end: '{}'}
  - name: two-names-alone-are-forward
    module: |
      properties p: MaySet
      property rules p(a -> b) = {b}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {N(1)}', /0/1: '{N(1)} => {M(2)}', end: '{M(2)}'}
  - name: two-names-with-an-end-rule
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(a -> b) = {a}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{N(1)}', /0/0: '{N(1)} => {M(2)}', /0/1: '{M(2)} => {0}', end: '{0}'}
  - name: two-names-with-a-start-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {0}
        p(a -> b) = {b}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{0}', /0/0: '{0} => {N(1)}', /0/1: '{N(1)} => {M(2)}', end: '{M(2)}'}
  - name: start-and-end-rules-are-forward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {2}
        p(_.start) = {1}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{1}'}
  - name: end-rule-alone-is-backward
    module: |
      properties p: MaySet
      property rules p(_.end) = {2}
    ast: 'Main(Halt())'
    edges: 'start -> /0'
    facts:
      p: {start /0: '{}', end: '{2}'}
  - name: no-rules-are-forward
    module: 'properties p: MustSet'
    ast: 'Main(Halt())'
    edges: 'start -> /0'
    facts:
      p: {start /0: '{}', end: '*'}
  - name: each-property-has-its-own
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(prev -> N(x)) = {x}
        q(N(x) -> next) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
