section: Variables and References
level: must
rule: A lattice is used as its name, a dot, and `top`, `bottom` or an operation with arguments.
cases:
  - {name: built-in-constants, expr: '(MaySet.bottom, MustSet.top)', accepted: true}
  - {name: built-in-operation, expr: 'MaySet.lub(x, x)', accepted: true}
  - {name: with-type-arguments, expr: 'Map[name, L].bottom', accepted: true}
  - {name: name-alone, expr: 'MaySet', accepted: false, level: open, ruling: FLOWSPEC-R2}
  - {name: type-arguments-alone, expr: 'MaySet[int]', accepted: false}
  - {name: no-member, expr: 'MaySet.', accepted: false}
  - {name: no-dot, expr: 'MaySet top', accepted: false}
  - {name: unknown-member, expr: 'MaySet.middle', accepted: false, level: open, ruling: FLOWSPEC-R26}
  - {name: unknown-operation, expr: 'MaySet.join(x, x)', accepted: false, level: open, ruling: FLOWSPEC-R26}
  - {name: operation-without-arguments, expr: 'MaySet.lub', accepted: false, level: open, ruling: FLOWSPEC-R26}
  - {name: constant-with-arguments, expr: 'MaySet.top()', accepted: false, level: open, ruling: FLOWSPEC-R26}
  - {name: trailing-comma, expr: 'MaySet.lub(x, x,)', accepted: false}
  - {name: type-arguments-twice, expr: 'MaySet[int][int].top', accepted: false, level: open, ruling: FLOWSPEC-R11}
