section: Data Flow, Rules
level: must
ruling: FLOWSPEC-R43.published
rule: With `spoofax`, `where` after a property rule binds names in order, for later bindings and for the body.
defaults:
  features: [spoofax]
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
  - name: one-binding
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = s where s = {x}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: later-sees-earlier
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {c} where a = x + 4 b = a * 2 c = b - 9
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: tight
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {b}where a=(x)b=a
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: shadows-a-pattern-variable
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x} where x = x + 1
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {2}', /0/1 end: '{2}'}
  - name: looks-a-property-up
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(N(x) -> next) = old \/ {x} where old = p(next)
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: reads-another-property
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(_.start) = {}
        p(_.end) = {}
        q(prev -> N(_)) = s where s = p(prev)
        p(N(x) -> next) = {x}
        q(prev -> _) = q(prev)
        p(_ -> next) = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
    premises: [FLOWSPEC-R39.other-direction]
  - name: in-a-start-rule
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {a} where a = 7
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{7}'}
    or_facts: [{p: {start: '{} => {7}'}}]
    tolerates: [FLOWSPEC-R41.initial-node]
  - name: next-rule-follows
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = s where s = {x}
        p(prev -> M(x)) = s where s = p(prev)
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: earlier-does-not-see-later
    module: |
      properties p: MaySet
      property rules p(prev -> _) = a where a = b b = {}
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: does-not-see-itself
    module: |
      properties p: MaySet
      property rules p(prev -> _) = a where a = a
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: ends-with-its-rule
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(_)) = a where a = {}
        p(prev -> _) = a
    error: [syntax, static]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: no-bindings
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {} where
    accepted: false
    premises: [FLOWSPEC-R43.forms]
  - name: comma-between
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {} where a = 1, b = 2
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.forms
    readings: {wider: {accepted: true}}
  - name: runs-on
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {} wherea = 1
    accepted: false
    premises: [FLOWSPEC-R43.forms]
  - name: after-a-function
    module: 'properties p: MaySet functions f(x: int) = a where a = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R43.forms
    readings: {wider: {accepted: true}}
  - name: twice
    module: |
      properties p: MaySet
      property rules p(prev -> _) = a where a = {} where b = {}
    accepted: false
    premises: [FLOWSPEC-R43.forms]
