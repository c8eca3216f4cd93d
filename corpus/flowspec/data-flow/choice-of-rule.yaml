section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R37.first
rule: >-
  A rule that stands before more general ones applies alone, and its value replaces what arrived. With no rule, ours
  passes the value on.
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
  - name: specific-before-general
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(A(x))) = {x}
        p(prev -> N(_)) = {9}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(A(1)), N(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1: '{1} => {9}', end: '{9}'}
  - name: general-before-specific
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(_)) = {9}
        p(prev -> N(A(x))) = {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(A(1)), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {9}', /0/1 end: '{9}'}
    ruling: FLOWSPEC-R37.order
    readings:
      most-specific: {facts: {p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}}}
      refused: {error: [syntax, static, runtime]}
  - name: backward-takes-the-first
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = {x}
        p(N(_) -> next) = {9}
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
    ruling: FLOWSPEC-R37.order
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: by-inner-pattern
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(A(x))) = {x}
        p(prev -> N(_)) = {9}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(B(4)), N(A(5))))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {9}', /0/1: '{9} => {5}', end: '{5}'}
  - name: no-rule-passes-the-value-on
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
    ruling: FLOWSPEC-R37.no-rule
    readings:
      bottom: {facts: {p: {start end: '{}', /0/0: '{} => {1}', /0/1: '{1} => {}'}}}
      refused: {error: [syntax, static, runtime]}
  - name: no-rule-passes-the-value-back
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(M(x) -> next) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{2}', /0/1: '{2} => {}', end: '{}'}
    ruling: FLOWSPEC-R37.no-rule
    readings:
      bottom: {facts: {p: {start end: '{}', /0/0: '{} => {2}', /0/1: '{2} => {}'}}}
      refused: {error: [syntax, static, runtime]}
  - name: rule-replaces-the-value
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {7}
        p(prev -> M(x)) = {}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{7}', /0/1: '{7} => {}', end: '{}'}
    or_facts: [{p: {start: '{} => {7}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
    note: Joins the output with the input
  - name: wildcard-skips-start-and-end
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> _) = {1}
    ast: 'Main(Pass())'
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
    ruling: FLOWSPEC-R37.start-and-end
    readings:
      far-node:
        one_of:
          - edges: 'start -> end'
            facts:
              p: {start: '{}', end: '{} => {1}'}
          - edges: 'start -> end'
            facts:
              p: {start: '{}', end: '{1}'}
      both-nodes: {facts: {p: {start: '{} => {1}', end: '{1}'}}}
  - name: root-pattern-skips-start-and-end
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(Main(_) -> next) = {9}
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{}'}
    level: open
    ruling: FLOWSPEC-R37.start-and-end
  - name: root-pattern-matches-this
    module: |
      properties p: MaySet
      control-flow rules root R(_) = start -> this -> end
      property rules
        p(_.start) = {}
        p(prev -> R(x)) = {x}
        p(prev -> _) = p(prev)
    ast: 'R(4)'
    edges: 'start -> / -> end'
    facts:
      p: {start: '{}', /: '{} => {4}', end: '{4}'}
    premises: [FLOWSPEC-R37.start-and-end]
  - name: leaf-as-a-node
    module: |
      properties p: MaySet
      control-flow rules W(x) = entry -> node x -> exit
      property rules
        p(_.start) = {}
        p(prev -> x@_) = match x with | Main(_) => p(prev) | _ => {x}
    ast: 'Main(W(4))'
    edges: 'start -> /0/0 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {4}', end: '{4}'}
  - name: start-rule-matches-no-inner-node
    module: |
      properties p: MaySet
      property rules
        p(N(x).start) = {x}
        p(_.start) = {}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{}'}
  - name: rules-of-another-property
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(_.start) = {}
        q(_.start) = {}
        q(prev -> N(_)) = {}
        p(prev -> N(x)) = {x}
        p(prev -> _) = p(prev)
        q(prev -> _) = q(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start /0/0 /0/1 end: '{}'}
  - name: failing-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> M(x)) = {x / 0}
        p(prev -> _) = p(prev)
    error: [static, runtime]
  - name: result-of-the-wrong-kind
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = x
        p(prev -> _) = p(prev)
    ast: 'Main(Either(N(1), N(2)))'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R13.wrong-kind
    tolerates: [FLOWSPEC-R13.ill-typed]
  - name: set-for-a-map-at-a-dead-end
    module: |
      properties p: Map[int, MaySet]
      property rules
        p(_.start) = {}
        p(prev -> Halt()) = {1}
        p(prev -> _) = p(prev)
    ast: 'Main(Either(Halt(), Pass()))'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R13.ill-typed
    readings: {unchecked: {edges: 'start -> /0/0, start -> end', facts: {p: {start end: '{}', /0/0: '{} => {1}'}}}}
  - name: map-for-a-set-at-a-dead-end
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> Halt()) = {1 |-> 2}
        p(prev -> _) = p(prev)
    ast: 'Main(Either(Halt(), Pass()))'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R13.ill-typed
    readings: {unchecked: {edges: 'start -> /0/0, start -> end', facts: {p: {start end: '{}', /0/0: '{} => {1 |-> 2}'}}}}
  - name: wildcard-skips-start-and-end-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(_ -> next) = {1}
    ast: 'Main(Pass())'
    edges: 'start -> end'
    facts:
      p: {start end: '{}'}
    level: open
    ruling: FLOWSPEC-R37.start-and-end
  - name: by-number-of-arguments
    module: |
      control-flow rules node K(_) node K(_, _)
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> K(x)) = {x}
        p(prev -> K(_, y)) = {y}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(K(1, 2), K(3)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {2}', /0/1: '{2} => {3}', end: '{3}'}
  - name: backward-specific-before-general
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(A(x)) -> next) = {x}
        p(N(_) -> next) = {9}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(N(A(1)), N(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {9}', /0/1: '{9} => {}', end: '{}'}
  - name: rule-gives-the-empty-set
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> M(_)) = {}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start end: '{}', /0/0: '{} => {1}', /0/1: '{1} => {}'}
    note: Takes a falsy result for no match
