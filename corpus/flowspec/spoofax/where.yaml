section: Data Flow, Rules
level: open
ruling: FLOWSPEC-R43
rule: With `spoofax`, `where` after a property rule binds names in order, for later bindings and for the body.
defaults:
  features: [spoofax]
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
  - name: one-binding
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = s where s = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: later-sees-earlier
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = {c} where a = x + 4 b = a * 2 c = b - 9
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: tight
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = {b}where a=(x)b=a
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: shadows-a-pattern-variable
    module: |
      properties p: MaySet
      property rules p(prev -> N(x)) = {x} where x = x + 1
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {2}', /0/1 end: '{2}'}
  - name: looks-a-property-up
    module: |
      properties p: MaySet
      property rules p(N(x) -> next) = old \/ {x} where old = p(next)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
  - name: reads-another-property
    module: |
      properties q: MaySet p: MaySet
      property rules
        q(prev -> N(_)) = s where s = p(prev)
        p(N(x) -> next) = {x}
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{1}', /0/0: '{1} => {}', /0/1 end: '{}'}
      q: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: in-a-start-rule
    module: |
      properties p: MaySet
      property rules p(_.start) = {a} where a = 7
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start /0/0 /0/1 end: '{7}'}
  - name: next-rule-follows
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(x)) = s where s = {x}
        p(prev -> _) = p(prev)
    edges: 'start -> /0/0 -> /0/1 -> end'
    facts:
      p: {start: '{}', /0/0: '{} => {1}', /0/1 end: '{1}'}
  - name: earlier-does-not-see-later
    module: |
      properties p: MaySet
      property rules p(prev -> _) = a where a = b b = {}
    error: static
  - name: does-not-see-itself
    module: |
      properties p: MaySet
      property rules p(prev -> _) = a where a = a
    error: static
  - name: ends-with-its-rule
    module: |
      properties p: MaySet
      property rules
        p(prev -> N(_)) = a where a = {}
        p(prev -> _) = a
    error: static
  - name: no-bindings
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {} where
    accepted: false
  - name: comma-between
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {} where a = 1, b = 2
    accepted: false
  - name: runs-on
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {} wherea = 1
    accepted: false
  - {name: after-a-function, module: 'properties p: MaySet functions f(x: int) = a where a = 1', accepted: false}
  - {name: twice, module: "properties p: MaySet\nproperty rules p(prev -> _) = a where a = {} where b = {}\n", accepted: false}
