section: Property Lookup
level: open
ruling: FLOWSPEC-R39
rule: >-
  A lookup takes the neighbour name of its rule and nothing else, that name has no other use, and properties do not read
  each other in a cycle.
defaults:
  expr: '0'
cases:
  - name: no-argument
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p()
    error: [syntax, static]
    ruling: FLOWSPEC-R14
  - name: two-arguments
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p(prev, prev)
    error: [syntax, static]
    ruling: FLOWSPEC-R14
  - name: pattern-variable
    module: |
      properties p: MaySet
      property rules p(prev -> A(x)) = p(x)
    error: static
  - name: other-neighbour-name
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p(next)
    error: static
  - name: literal
    module: |
      properties p: MaySet
      property rules p(_ -> next) = p(1)
    error: static
  - name: computed-argument
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p(if true then prev else prev)
    error: static
  - name: term-of-two-names
    module: |
      properties p: MaySet
      property rules p(a -> b) = p(b)
    error: static
  - name: term-of-two-names-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(a -> b) = p(a)
    error: static
  - name: shadowed-neighbour
    module: |
      properties p: MaySet
      property rules p(prev -> _) = match 1 with | prev => p(prev)
    error: static
  - name: other-property-of-a-variable
    module: |
      properties p: MaySet q: MaySet
      property rules p(prev -> A(x)) = q(x)
    error: static
  - name: in-a-start-rule
    module: |
      properties p: MaySet
      property rules p(x.start) = p(x)
    error: static
  - name: other-property-in-an-end-rule
    module: |
      properties p: MaySet q: MaySet
      property rules p(x.end) = q(x)
    error: static
  - {name: in-a-function, module: 'properties p: MaySet functions f(prev: term) = p(prev)', error: static}
  - {name: in-a-lattice, module: 'properties p: MaySet lattices L where type = int top = 1 bottom = 0 lub(a, b) = p(a)', error: static}
  - {name: in-the-expression, module: 'properties p: MaySet', expr: match 1 with | prev => p(prev), error: static}
  - name: property-as-a-value
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p
    error: static
  - name: neighbour-as-a-value
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {prev}
    error: static
  - name: neighbour-as-a-value-backward
    module: |
      properties p: MaySet
      property rules p(_ -> next) = {next}
    error: static
  - name: position-of-the-neighbour
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {position(prev)}
    error: static
  - name: neighbour-to-a-function
    module: |
      properties p: MaySet functions f(x: term) = {}
      property rules p(prev -> _) = f(prev)
    error: static
  - name: cycle-of-two
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(prev -> _) = q(prev)
        q(prev -> _) = p(prev)
    error: static
  - name: cycle-of-three
    module: |
      properties p: MaySet q: MaySet r: MaySet
      property rules
        p(prev -> _) = q(prev)
        q(_ -> next) = r(next)
        r(prev -> _) = p(prev)
    error: static
  - name: cycle-beside-the-first
    module: |
      properties p: MaySet q: MaySet r: MaySet
      property rules
        q(prev -> A()) = {}
        q(prev -> _) = if true then {} else r(prev)
        r(prev -> _) = q(prev)
    error: static
