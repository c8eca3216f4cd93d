section: Data Flow, Rules
level: open
ruling: FLOWSPEC-R37
rule: >-
  The first arrow rule that matches the term of a node applies, and with none the value passes unchanged. No arrow rule
  matches a start or an end.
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
  - name: specific-before-general
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(x)) = {x}
        p(prev -> _) = {9}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1: '{1} => {9}', end: '{9}'}
  - name: general-before-specific
    module: |
      properties p: MaySet
      property rules
        p(prev -> _) = {9}
        p(prev -> N(x)) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {9}', /0/1 end: '{9}'}
  - name: backward-takes-the-first
    module: |
      properties p: MaySet
      property rules
        p(N(x) -> next) = {x}
        p(N(_) -> next) = {9}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: by-inner-pattern
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(A(x))) = {x}
        p(prev -> N(_)) = {9}
    ast: 'Main([N(B(4)), N(A(5))])'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {9}', /0/1: '{9} => {5}', end: '{5}'}
  - name: no-rule-passes-the-value-on
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {7}
        p(prev -> Unused()) = {}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{7}'}
  - name: no-rule-passes-the-value-back
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {7}
        p(Unused() -> next) = {}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{7}'}
  - name: rule-replaces-the-value
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {7}
        p(prev -> M(x)) = {}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{7}', /0/1: '{7} => {}', end: '{}'}
    note: Joins the output with the input
  - name: wildcard-skips-start-and-end
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {1 / 0}
    ast: 'Main([])'
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
  - name: root-pattern-skips-start-and-end
    module: |
      properties p: MaySet
      property rules p(Main(_) -> next) = {9}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{}'}
  - name: root-pattern-matches-this
    module: |
      properties p: MaySet
      control-flow rules root R(_) = start -> this -> end
      property rules p(prev -> R(x)) = {x}
    ast: 'R(4)'
    edges: 'start -> / -> end'
    facts:
      p: {start: '{}', /: '{} => {4}', end: '{4}'}
  - name: leaf-as-a-node
    module: |
      properties p: MaySet
      control-flow rules W(x) = entry -> node x -> exit
      property rules p(prev -> x@_) = {x + 1}
    ast: 'Main(W(4))'
    edges: 'start -> /0/0 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {5}', end: '{5}'}
  - name: start-rule-matches-no-inner-node
    module: |
      properties p: MaySet
      property rules p(N(x).start) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{}'}
    ruling: FLOWSPEC-R38
  - name: rules-of-another-property
    module: |
      properties p: MaySet q: MaySet
      property rules
        q(prev -> _) = {}
        p(prev -> N(x)) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start /0/0 /0/1 end: '{}'}
  - name: failing-rule
    module: |
      properties p: MaySet
      property rules p(prev -> M(x)) = {x / 0}
    error: runtime
    ruling: FLOWSPEC-R17
  - name: result-of-the-wrong-kind
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = x
    error: [runtime, static]
    ruling: FLOWSPEC-R13
  - name: set-for-a-map-at-a-dead-end
    module: |
      properties p: Map[int, MaySet]
      property rules p(prev -> Halt()) = {1}
    ast: Main(Halt())
    error: [runtime, static]
    ruling: FLOWSPEC-R13
    note: Looks at the kind of a result only when it is joined
  - name: map-for-a-set-at-a-dead-end
    module: |
      properties p: MaySet
      property rules p(prev -> Halt()) = {1 |-> 2}
    ast: Main(Halt())
    error: [runtime, static]
    ruling: FLOWSPEC-R13
    note: Looks at the kind of a result only when it is joined
