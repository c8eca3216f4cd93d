section: Property Lookup
level: must
rule: >-
  We refuse a lookup of anything but the neighbour name, any other use of that name, and properties that read each other
  in a cycle.
defaults:
  expr: '0'
cases:
  - name: no-argument
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p()
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.argument-count]
    tolerates: [FLOWSPEC-R12.no-parameters]
  - name: two-arguments
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p(prev, prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.argument-count
    readings: {when-run: {value: 0}}
  - name: pattern-variable
    module: |
      properties p: MaySet
      property rules p(prev -> A(x)) = p(x)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: other-neighbour-name
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p(next)
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.unknown-variable]
    tolerates: [FLOWSPEC-R39.argument]
  - name: literal
    module: |
      properties p: MaySet
      property rules p(_ -> next) = p(1)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: computed-argument
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p(if true then prev else prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: term-of-two-names
    module: |
      properties p: MaySet
      property rules p(a -> b) = p(b)
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R36.undecided, FLOWSPEC-R39.argument]
  - name: term-of-two-names-backward
    module: |
      properties p: MaySet
      property rules
        p(_.end) = {}
        p(a -> b) = p(a)
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R36.undecided, FLOWSPEC-R39.argument]
  - name: shadowed-neighbour
    module: |
      properties p: MaySet
      property rules p(prev -> _) = match 1 with | prev => p(prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: other-property-of-a-variable
    module: |
      properties p: MaySet q: MaySet
      property rules p(prev -> A(x)) = q(x)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: in-a-start-rule
    module: |
      properties p: MaySet
      property rules p(x.start) = p(x)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: other-property-in-an-end-rule
    module: |
      properties p: MaySet q: MaySet
      property rules p(x.end) = q(x)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: in-a-function
    module: 'properties p: MaySet functions f(prev: term) = p(prev)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.argument
    readings: {allowed: {value: 0}}
  - name: in-a-lattice
    module: 'properties p: MaySet lattices L where type = int top = 1 bottom = 0 lub(a, b) = p(a)'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R39.argument]
  - name: in-the-expression
    module: 'properties p: MaySet'
    expr: 'match 1 with | prev => p(prev)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R36.undecided, FLOWSPEC-R39.argument]
  - name: property-as-a-value
    module: |
      properties p: MaySet
      property rules p(prev -> _) = p
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.unknown-variable]
  - name: neighbour-as-a-value
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {prev}
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.neighbour-value
    readings: {allowed: {value: 0}}
  - name: neighbour-as-a-value-backward
    module: |
      properties p: MaySet
      property rules p(_ -> next) = {next}
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R39.neighbour-value]
  - name: position-of-the-neighbour
    module: |
      properties p: MaySet
      property rules p(prev -> _) = {position(prev)}
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.neighbour-value
    readings: {allowed: {value: 0}}
  - name: neighbour-to-a-function
    module: |
      properties p: MaySet functions f(x: term) = {}
      property rules p(prev -> _) = f(prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.neighbour-value
    readings: {allowed: {value: 0}}
  - name: cycle-of-two
    module: |
      properties p: MaySet q: MaySet
      property rules
        p(prev -> _) = q(prev)
        q(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R39.cycle
    readings: {together: {value: 0}}
  - name: cycle-of-three
    module: |
      properties p: MaySet q: MaySet r: MaySet
      property rules
        p(prev -> _) = q(prev)
        q(_ -> next) = r(next)
        r(prev -> _) = p(prev)
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R39.cycle]
  - name: cycle-beside-the-first
    module: |
      properties p: MaySet q: MaySet r: MaySet
      property rules
        q(prev -> A()) = {}
        q(prev -> _) = if true then {} else r(prev)
        r(prev -> _) = q(prev)
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R39.cycle]
