section: Identifiers
level: must
rule: We take constructors, types and lattices to be uppercase, and all other names lowercase. A parser may be freer.
cases:
  - name: lower-datatype
    module: 'types t = | A()'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: lower-constructor
    module: 'types T = | a()'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: lower-lattice
    module: 'lattices l where type = int top = 1 bottom = 0 lub(a, b) = a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: lower-constructor-pattern
    module: 'control-flow rules node a(x)'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-function
    module: 'functions F(x: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-parameter
    module: 'functions f(X: int) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-property
    module: 'properties P: MaySet'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-property-in-a-rule
    module: 'property rules P(prev -> _) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-neighbour-before
    module: 'property rules p(Prev -> _) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-neighbour-after
    module: 'property rules p(_ -> Next) = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-lub-parameter
    module: 'lattices L where type = int top = 1 bottom = 0 lub(A, b) = b'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-chain-variable
    module: 'control-flow rules A() = entry -> X -> exit'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-alias
    module: 'control-flow rules node X@A()'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: lower-lattice-reference
    expr: 'maySet.top'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - name: upper-function-is-called
    module: 'functions F(x: int) = x + 1'
    expr: 'F(1)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {one_of: [{value: 2}, {gives: 'F(1)'}]}}
