section: Variables and References
level: must
ruling: FLOWSPEC-R3.grammar
rule: A lattice is used as its name, a dot, and `top`, `bottom` or an operation with arguments.
cases:
  - {name: built-in-constants, expr: '(MaySet.bottom, MustSet.top)', accepted: true, tolerates: [FLOWSPEC-R27.must-order]}
  - {name: built-in-operation, expr: 'MaySet.lub({1}, {x})', accepted: true}
  - {name: with-type-arguments, expr: 'Map[name, MaySet].bottom', accepted: true}
  - name: name-alone
    expr: 'MaySet'
    accepted: false
    level: open
    ruling: FLOWSPEC-R2.classes
    readings: {either-class: {accepted: true}}
  - {name: type-arguments-alone, expr: 'MaySet[int]', accepted: false}
  - {name: no-member, expr: 'MaySet.', accepted: false}
  - {name: no-dot, expr: 'MaySet top', accepted: false}
  - {name: unknown-member, expr: 'MaySet.middle', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.unknown-definition]}
  - name: unknown-operation
    expr: 'MaySet.middle({1}, {2})'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - {name: operation-without-arguments, expr: 'MaySet.lub', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.argument-count]}
  - {name: constant-with-arguments, expr: 'MaySet.bottom({1})', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.argument-count]}
  - {name: trailing-comma, expr: 'MaySet.lub(x, x,)', accepted: false}
  - name: type-arguments-twice
    expr: 'MaySet[int][int].top'
    accepted: false
    premises: [FLOWSPEC-R11.other-forms, FLOWSPEC-R43.without-the-feature]
