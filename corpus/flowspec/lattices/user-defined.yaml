section: Functions and Lattice Operations
level: must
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
    expr: 'Both.lub(Both.lub(Both.bottom, (Plus(), 4)), (Minus(), 2))'
    module: |
      lattices
        Both where
          type = Signs * int
          lub(a, b) = match (a, b) with | ((s, m), (t, n)) => (Sign.lub(s, t), Level.lub(m, n))
          top = (Sign.top, Level.top)
          bottom = (Sign.bottom, Level.bottom)
    gives: '(Any(), 4)'
    level: open
    ruling: [FLOWSPEC-R3, FLOWSPEC-R11]
