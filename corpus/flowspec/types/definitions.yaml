section: Types
level: must
ruling: FLOWSPEC-R3.grammar
rule: >-
  A datatype is a name, `=`, and one or more constructors, each after a bar and with its argument types in brackets.
cases:
  - {name: one-constructor, module: 'types Unit = | Unit()', accepted: true}
  - {name: three-constructors, module: 'types Span = | Empty() | Point(int) | Range(int, int, Span)', accepted: true}
  - {name: three-types, module: 'types T = | A() U = | B(T) V = | C(U)', accepted: true}
  - {name: no-constructor, module: 'types T =', accepted: false}
  - {name: no-first-bar, module: 'types T = A() | B()', accepted: false}
  - {name: no-later-bar, module: 'types T = | A() B()', accepted: false}
  - {name: trailing-bar, module: 'types T = | A() |', accepted: false}
  - {name: no-equals, module: 'types T | A()', accepted: false}
  - {name: no-brackets, module: 'types T = | A', accepted: false}
  - {name: trailing-comma, module: 'types T = | A(int,)', accepted: false}
  - {name: no-comma, module: 'types T = | A(int int)', accepted: false}
  - {name: named-argument, module: 'types T = | A(n: int)', accepted: false}
  - name: constructors-build-and-match
    module: 'types Span = | Point(int) | Range(int, int)'
    expr: 'match Range(3, 8) with | Point(p) => 0 | Range(a, b) => b - a'
    value: 5
