section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R36.arrows
rule: A name before the arrow makes a property forward, and one after it backward, whatever the name.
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
  - name: forward
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = p(next) \/ {x}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: forward-whatever-the-name
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(next -> N(x)) = p(next) \/ {x}
        p(prev -> _) = p(prev)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: backward-whatever-the-name
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> prev) = p(prev) \/ {x}
        p(_ -> next) = p(next)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: wildcard-decides-forward
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(a -> _) = {1}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
    premises: [FLOWSPEC-R37.start-and-end]
  - name: wildcard-decides-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(_ -> b) = {1}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{1}', /0/1: '{1} => {}', end: '{}'}
    premises: [FLOWSPEC-R37.start-and-end]
  - name: alias-decides-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(a@_ -> b) = {a}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{N(1)}', /0/0: '{N(1)} => {M(2)}', /0/1: '{M(2)} => {}', end: '{}'}
    premises: [FLOWSPEC-R37.start-and-end]
  - name: both
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(_)) = {}
        p(M(_) -> next) = {}
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R36.both
    readings: {when-run: {value: 0}}
  - name: both-with-backward-first
    module: |
      properties p: MaySet
      property rules
        p(N(_) -> next) = {}
        p(a -> b) = {}
        p(prev -> Unused()) = {}
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R36.both]
  - name: two-names-follow-a-forward-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(a -> b) = p(a) \/ {b}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1: '{1} => {1, M(2)}', end: '{1, M(2)}'}
    level: open
    ruling: FLOWSPEC-R36.two-names
    premises: [FLOWSPEC-R37.start-and-end]
  - name: two-names-follow-a-backward-rule
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(M(x) -> next) = {x}
        p(a -> b) = p(b) \/ {a}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{2, N(1)}', /0/0: '{2, N(1)} => {2}', /0/1: '{2} => {}', end: '{}'}
    level: open
    ruling: FLOWSPEC-R36.two-names
    premises: [FLOWSPEC-R37.start-and-end]
  - name: two-names-follow-a-later-rule
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(a -> b) = {a}
        p(Unused() -> next) = {}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{N(1)}', /0/0: '{N(1)} => {M(2)}', /0/1: '{M(2)} => {}', end: '{}'}
    level: open
    ruling: FLOWSPEC-R36.two-names
    premises: [FLOWSPEC-R37.start-and-end]
  - name: two-names-alone-are-forward
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(a -> b) = {b}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {N(1)}', /0/1: '{N(1)} => {M(2)}', end: '{M(2)}'}
    level: open
    ruling: FLOWSPEC-R36.undecided
  - name: two-names-with-an-end-rule
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {0}
        p(a -> b) = {a}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{N(1)}', /0/0: '{N(1)} => {M(2)}', /0/1: '{M(2)} => {0}', end: '{0}'}
    level: open
    ruling: FLOWSPEC-R36.undecided
  - name: two-names-with-a-start-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {0}
        p(a -> b) = {b}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{0}', /0/0: '{0} => {N(1)}', /0/1: '{N(1)} => {M(2)}', end: '{M(2)}'}
    level: open
    ruling: FLOWSPEC-R36.undecided
  - name: start-and-end-rules-are-forward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {2}
        p(_.start) = {1}
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{1}'}
    level: open
    ruling: FLOWSPEC-R36.undecided
  - name: end-rule-alone-is-backward
    module: |
      properties p: MaySet
      property rules p(_.end) = {2}
    ast: 'Main(Halt())'
    edges: 'start -> /0'
    facts:
      p: {start /0: '{}', end: '{2}'}
    level: open
    ruling: FLOWSPEC-R36.undecided
  - name: no-rules-are-forward
    module: 'properties p: MustSet'
    ast: 'Main(Halt())'
    edges: 'start -> /0'
    facts:
      p: {start /0: '{}', end: '*'}
    level: open
    ruling: FLOWSPEC-R36.undecided
  - name: each-property-has-its-own
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(_.start) = {}
        q(_.end) = {}
        p(prev -> N(x)) = {x}
        q(N(x) -> next) = {x}
        p(prev -> _) = p(prev)
        q(_ -> next) = q(next)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
      q: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: two-names-pass-a-fact-back
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(M(x) -> next) = {x}
        p(other -> next) = p(next)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0: '{2}', /0/1: '{2} => {}', end: '{}'}
    ruling: FLOWSPEC-R36.two-names
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: two-names-pass-a-fact-on
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> other) = p(prev)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: only-two-names
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> s) = match s with | N(x) => {x} | _ => p(prev)
    ast: 'Main(Seq(N(1), M(2)))'
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
    ruling: FLOWSPEC-R36.undecided
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: end-rule-does-not-outweigh-a-start-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(Other(_).end) = {}
        p(prev -> s) = {1}
    ast: 'Main(N(1))'
    edges: 'start -> /0 -> end'
    facts:
      p: {start: '{}', /0: '{} => {1}', end: '{1}'}
    ruling: FLOWSPEC-R36.undecided
    readings: {refused: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R37.start-and-end]
  - name: two-names-with-blanks-or-without
    prelude: 'properties p: MaySet'
    module: 'property rules p(N() -> next) = {} p(a -> b) = p(b)'
    expr: '0'
    value: 0
    same_as: {source: 'module m properties p: MaySet property rules p(N() -> next) = {} p(a->b) = p(b)', input: {expr: '0'}}
    ruling: FLOWSPEC-R36.two-names
    tolerates: [FLOWSPEC-R36.two-names]
    note: Fails only where `a->b` gets another answer
