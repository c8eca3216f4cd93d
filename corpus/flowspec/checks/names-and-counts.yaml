section: Functions and Lattice Operations
level: open
ruling: FLOWSPEC-R14
rule: An unknown function, property or lattice, and a wrong number of arguments, are refused before running.
defaults:
  expr: '0'
cases:
  - {name: unknown-function, module: 'functions f(x: int) = g(x)', error: static}
  - {name: too-few-arguments, module: 'functions f(x: int, y: int) = f(x)', error: static}
  - {name: too-many-arguments, module: 'functions f(x: int) = f(x, x)', error: static}
  - {name: no-arguments, module: 'functions f(x: int) = f()', error: static}
  - {name: argument-for-no-parameter, module: 'functions f() = f(1)', error: static}
  - {name: unknown-lattice-top, module: 'functions f(x: int) = L.top', error: static}
  - {name: unknown-lattice-bottom, module: 'functions f(x: int) = L.bottom', error: static}
  - {name: unknown-lattice-lub, module: 'functions f(x: int) = L.lub(x, x)', error: static}
  - {name: datatype-is-no-lattice, module: 'types T = | A() functions f(x: int) = T.top', error: static}
  - {name: set-is-no-lattice, module: 'functions f(x: int) = Set[int].bottom', error: static}
  - {name: lub-of-none, module: 'functions f(x: int) = MaySet.lub()', error: static}
  - {name: lub-of-one, module: 'functions f(x: int) = MaySet.lub(x)', error: static}
  - {name: lub-of-three, module: 'functions f(x: int) = MaySet.lub(x, x, x)', error: static}
  - {name: glb-of-one, module: 'functions f(x: int) = MustSet.glb(x)', error: static}
  - name: leq-of-three
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = L.leq(x, x, x)'
    error: static
  - {name: rule-for-an-unknown-property, module: 'properties p: MaySet property rules q(prev -> _) = {}', error: static}
  - {name: start-rule-for-an-unknown-property, module: 'property rules q(_.start) = {}', error: static}
  - {name: rule-for-a-function, module: 'functions q(x: int) = x property rules q(_.end) = {}', error: static}
  - {name: lookup-of-an-unknown-property, module: 'properties p: MaySet property rules p(prev -> _) = q(prev)', error: static}
  - {name: property-of-an-unknown-lattice, module: 'properties p: L', error: static}
  - {name: host-object-member, module: 'functions f(x: int) = toString(x)', error: static}
  - name: type-argument-for-an-own-lattice
    module: 'lattices L where type = int top = 1 bottom = 0 lub(a, b) = a functions f(x: int) = L[int].top'
    error: static
