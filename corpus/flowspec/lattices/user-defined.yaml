section: Functions and Lattice Operations
level: must
ruling: FLOWSPEC-R26.parts
rule: The constants and operations of a lattice give the values of its definitions.
defaults:
  prelude: |
    types
      Signs = | None() | Plus() | Minus() | Any()
    functions
      max(a: int, b: int) = if a > b then a else b
    lattices
      Sign where
        type = Signs
        lub(a, b) = match (a, b) with | (None(), _) => b | (_, None()) => a | _ => if a == b then a else Any()
        top = Any()
        bottom = None()
      Level where type = int lub(a, b) = max(a, b) top = 9 bottom = 0
cases:
  - {name: top, expr: 'Sign.top', gives: 'Any()'}
  - {name: bottom, expr: 'Sign.bottom', gives: 'None()'}
  - {name: top-of-another, expr: 'Level.top', value: 9}
  - {name: lub-with-bottom-left, expr: 'Sign.lub(Sign.bottom, Plus())', gives: 'Plus()'}
  - {name: lub-with-bottom-right, expr: 'Sign.lub(Minus(), Sign.bottom)', gives: 'Minus()'}
  - {name: lub-of-equals, expr: 'Sign.lub(Plus(), Plus())', gives: 'Plus()'}
  - {name: lub-of-unequals, expr: 'Sign.lub(Plus(), Minus())', gives: 'Any()'}
  - {name: lub-calls-a-function, expr: 'Level.lub(3, 5)', value: 5}
  - {name: lub-in-lub, expr: 'Level.lub(Level.lub(7, 2), 4)', value: 7}
  - name: built-from-other-lattices
    module: |
      types Pair = | P(Signs, int)
      lattices
        Both where
          type = Pair
          lub(a, b) = match (a, b) with | (P(s, m), P(t, n)) => P(Sign.lub(s, t), Level.lub(m, n))
          top = P(Sign.top, Level.top)
          bottom = P(Sign.bottom, Level.bottom)
    expr: 'Both.lub(Both.lub(Both.bottom, P(Plus(), 4)), P(Minus(), 2))'
    gives: 'P(Any(), 4)'
  - name: lub-of-sets
    module: 'lattices Few where type = Set[int] top = {1, 2, 3} bottom = {} lub(a, b) = a \/ b'
    expr: '(Few.lub({1}, {2}), Few.top)'
    gives: '({1, 2}, {1, 2, 3})'
  - name: parameters-have-any-name
    module: 'lattices Or where type = bool top = true bottom = false lub(left, right) = left || right'
    expr: '(Or.lub(false, true), Or.bottom)'
    gives: '(true, false)'
