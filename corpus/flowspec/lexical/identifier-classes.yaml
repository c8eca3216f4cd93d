section: Identifiers
level: open
ruling: FLOWSPEC-R2
rule: Constructors, types and lattices are uppercase; functions, properties and variables are lowercase.
cases:
  - {name: lower-datatype, module: 'types t = | A()', accepted: false}
  - {name: lower-constructor, module: 'types T = | a()', accepted: false}
  - {name: lower-lattice, module: 'lattices l where top = 1', accepted: false}
  - {name: lower-constructor-pattern, module: 'control-flow rules node a(x)', accepted: false}
  - {name: upper-function, module: 'functions F(x: int) = 1', accepted: false}
  - {name: upper-parameter, module: 'functions f(X: int) = 1', accepted: false}
  - {name: upper-property, module: 'properties P: MaySet', accepted: false}
  - {name: upper-property-in-a-rule, module: 'property rules P(prev -> _) = 1', accepted: false}
  - {name: upper-neighbour-before, module: 'property rules p(Prev -> _) = 1', accepted: false}
  - {name: upper-neighbour-after, module: 'property rules p(_ -> Next) = 1', accepted: false}
  - {name: upper-lub-parameter, module: 'lattices L where lub(A, b) = b', accepted: false}
  - {name: upper-chain-variable, module: 'control-flow rules A() = entry -> X -> exit', accepted: false}
  - {name: upper-alias, module: 'control-flow rules node X@A()', accepted: false}
  - {name: lower-lattice-reference, expr: 'maySet.top', accepted: false}
