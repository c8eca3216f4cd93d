section: Variables and References
level: must
ruling: FLOWSPEC-R14.when-run
rule: An unknown name, or a call with the wrong number of arguments, has no value. The error may come in any phase.
defaults:
  prelude: 'functions first(a: int, b: int) = a'
cases:
  - {name: variable, expr: 'u', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-variable]}
  - {name: variable-in-a-set, expr: '{u}', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-variable]}
  - {name: after-its-arm, expr: '(match 1 with | u => 1, u)', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-variable]}
  - name: of-an-arm-that-failed
    expr: 'match (1, A()) with | (u, B()) => 1 | _ => u'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-variable]
  - name: after-its-comprehension
    expr: '({u | u <- {1}}, u)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-variable]
  - {name: parameter-after-its-call, expr: '(first(1, 2), a)', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-variable]}
  - {name: host-object-member, expr: 'constructor', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-variable]}
  - {name: function, expr: 'second(1, 2)', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-definition]}
  - {name: lattice, expr: 'Nowhere.bottom', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-definition]}
  - {name: lattice-operation, expr: 'Nowhere.lub({1}, {2})', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-definition]}
  - {name: too-few-arguments, expr: 'first(1)', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.argument-count]}
  - {name: too-many-arguments, expr: 'first(1, 2, 3)', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.argument-count]}
  - {name: lub-of-one, expr: 'MaySet.lub({1})', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.argument-count]}
  - name: chain-variable
    module: 'control-flow rules root Main(x) = start -> u -> end node A()'
    ast: 'Main(A())'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-variable]
  - name: lookup-of-two
    module: |
      control-flow rules root Main(x) = start -> x -> end node A()
      properties p: MaySet
      property rules p(_.start) = {}  p(prev -> _) = p(prev, prev)
    ast: 'Main(A())'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.argument-count]
  - name: lookup-of-none
    module: |
      control-flow rules root Main(x) = start -> x -> end node A()
      properties p: MaySet
      property rules p(_.start) = {}  p(prev -> _) = p()
    ast: 'Main(A())'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R12.no-parameters, FLOWSPEC-R14.argument-count]
  - name: lookup-of-an-unknown-property
    module: |
      control-flow rules root Main(x) = start -> x -> end node A()
      properties p: MaySet
      property rules p(_.start) = {}  p(prev -> _) = q(prev)
    ast: 'Main(A())'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - {name: all-known, expr: 'match 1 with | u => first(u, 2)', value: 1}
