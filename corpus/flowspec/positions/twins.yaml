section: Term Positions
level: must
ruling: FLOWSPEC-R25.subterms
rule: Equal terms at different places are one value, but different nodes with different positions.
defaults:
  prelude: |
    control-flow rules
      root Main(a, b) = start -> a -> b -> end
      node N(_)
      node Pair(_, _)
      node Nop()
    functions
      place(t: term) = position(t)
      inner(t: term) = match t with | N(x) => position(x)
  ast: 'Main(N(A()), N(A()))'
  edges: 'start -> /0 -> /1 -> end'
cases:
  - name: nodes
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = p(prev) \/ {position(t)}
        p(prev -> _) = p(prev)
    facts:
      p: {start: '{}', /0: '{} => {/0}', /1: '{/0} => {/0, /1}', end: '{/0, /1}'}
    note: Finds a position by searching for an equal term
  - name: subterms
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {position(x)}
        p(prev -> _) = p(prev)
    facts:
      p: {start: '{}', /0: '{} => {/0/0}', /1: '{/0/0} => {/0/0, /1/0}', end: '{/0/0, /1/0}'}
  - name: through-a-call
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = p(prev) \/ {place(t)}
        p(prev -> _) = p(prev)
    facts:
      p: {start: '{}', /0: '{} => {/0}', /1: '{/0} => {/0, /1}', end: '{/0, /1}'}
    note: Remembers the result of a call by equal arguments
  - name: through-a-match-in-a-call
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = p(prev) \/ {inner(t)}
        p(prev -> _) = p(prev)
    facts:
      p: {start: '{}', /0: '{} => {/0/0}', /1: '{/0/0} => {/0/0, /1/0}', end: '{/0/0, /1/0}'}
  - name: are-one-member
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = p(prev) \/ {t}
        p(prev -> _) = p(prev)
    facts:
      p: {start: '{}', /0: '{} => {N(A())}', /1: '{N(A())}', end: '{N(A())}'}
    note: Lets positions count in equality
  - name: paired-with-positions
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> t@N(x)) = p(prev) \/ {(x, position(t))}
        p(prev -> _) = p(prev)
    facts:
      p: {start: '{}', /0: '{} => {(A(), /0)}', /1: '{(A(), /0)} => {(A(), /0), (A(), /1)}', end: '{(A(), /0), (A(), /1)}'}
  - name: equal-to-a-built-term
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = p(prev) \/ {x, A()}
        p(prev -> _) = p(prev)
    facts:
      p: {start: '{}', /0: '{} => {A()}', /1: '{A()}', end: '{A()}'}
  - name: name-is-removed-by-its-twin
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> Pair(x, _)) = {k | k <- p(prev), k != x}
        p(prev -> _) = p(prev)
    ast: 'Main(N("v"), Pair("v", 0))'
    facts:
      p: {start end: '{}', /0: '{} => {v}', /1: '{v} => {}'}
  - name: term-is-removed-by-its-twin
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(x)) = {x}
        p(prev -> Pair(x, _)) = p(prev) \ {x}
        p(prev -> _) = p(prev)
    ast: 'Main(N(Add(A(), [1, 2])), Pair(Add(A(), [1, 2]), 0))'
    facts:
      p: {start end: '{}', /0: '{} => {Add(A(), [1, 2])}', /1: '{Add(A(), [1, 2])} => {}'}
  - name: as-map-keys
    module: |
      properties p: Map[position, MaySet[int]]
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = p(prev) \/ {position(t) |-> {1}}
        p(prev -> _) = p(prev)
    facts:
      p:
        start: '{}'
        /0: '{} => {/0 |-> {1}}'
        /1: '{/0 |-> {1}} => {/0 |-> {1}, /1 |-> {1}}'
        end: '{/0 |-> {1}, /1 |-> {1}}'
  - name: same-input-at-two-twins
    module: |
      properties p: MaySet
      control-flow rules root Or(a, b) = start -> a -> end, start -> b -> end
      property rules
        p(_.start) = {}
        p(prev -> t@N(_)) = {position(t)}
        p(prev -> _) = p(prev)
    ast: 'Or(N(A()), N(A()))'
    edges: 'start -> /0 -> end, start -> /1 -> end'
    facts:
      p: {start: '{}', /0: '{} => {/0}', /1: '{} => {/1}', end: '{/0, /1}'}
    note: Remembers a rule's result by the term and the input
  - name: paths-with-the-same-digits
    module: |
      properties p: MaySet
      property rules
        p(_.start) = {}
        p(prev -> N(W(_, B(_, x), _, _, _, _, _, _, _, _, _, y))) = {position(x), position(y)}
        p(prev -> _) = p(prev)
    ast: 'Main(N(W(0, B(0, A()), 2, 3, 4, 5, 6, 7, 8, 9, 10, A())), Nop())'
    facts:
      p: {start: '{}', /0: '{} => {/0/0/1/1, /0/0/11}', /1 end: '{/0/0/1/1, /0/0/11}'}
    note: Joins the steps of a path with nothing between
