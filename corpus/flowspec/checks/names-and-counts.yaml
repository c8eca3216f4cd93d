section: Functions and Lattice Operations
level: must
rule: >-
  An implementation that refuses unknown definitions, or wrong numbers of arguments, before running does so for every
  kind of use.
defaults:
  expr: '0'
cases:
  - name: unknown-function
    module: 'functions f(x: int) = g(x)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: too-few-arguments
    module: 'functions f(x: int, y: int) = f(x)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.argument-count
    readings: {when-run: {value: 0}}
  - name: too-many-arguments
    module: 'functions f(x: int) = f(x, x)'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.argument-count]
  - name: no-arguments
    module: 'functions f(x: int) = f()'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.argument-count]
    tolerates: [FLOWSPEC-R12.no-parameters]
  - name: argument-for-no-parameter
    module: 'functions f() = f(1)'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.argument-count]
    tolerates: [FLOWSPEC-R12.no-parameters]
  - name: unknown-lattice-top
    module: 'functions f(x: int) = L.top'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: unknown-lattice-bottom
    module: 'functions f(x: int) = L.bottom'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: unknown-lattice-lub
    module: 'functions f(x: int) = L.lub(x, x)'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: datatype-is-no-lattice
    module: 'types T = | A() functions f(x: int) = T.top'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: set-is-no-lattice
    module: 'functions f(x: int) = Set[int].bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: lub-of-none
    module: 'functions f(x: int) = MaySet.lub()'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.argument-count]
  - name: lub-of-one
    module: 'functions f(x: int) = MaySet.lub(x)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.argument-count
    readings: {when-run: {value: 0}}
  - name: lub-of-three
    module: 'functions f(x: int) = MaySet.lub(x, x, x)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.argument-count
    readings: {when-run: {value: 0}}
  - name: glb-of-one
    module: 'functions f(x: int) = MaySet.glb(x)'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.argument-count]
    tolerates: [FLOWSPEC-R27.glb]
  - name: leq-of-three
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = L.leq(x, x, x)'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.argument-count]
    tolerates: [FLOWSPEC-R26.leq]
  - name: rule-for-an-unknown-property
    module: 'properties p: MaySet property rules q(prev -> _) = {}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: start-rule-for-an-unknown-property
    module: 'property rules q(_.start) = {}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: rule-for-a-function
    module: 'functions q(x: int) = x property rules q(_.end) = {}'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: lookup-of-an-unknown-property
    module: 'properties p: MaySet property rules p(prev -> _) = q(prev)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: property-of-an-unknown-lattice
    module: 'properties p: L'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R14.unknown-definition
    readings: {when-run: {value: 0}}
  - name: host-object-member
    module: 'functions f(x: int) = toString(x)'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R14.unknown-definition]
  - name: type-argument-for-an-own-lattice
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = L[int].top'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {value: 0}}
