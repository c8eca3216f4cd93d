section: Semantics 3.5.9 Repeat Navigation Functions
level: must
rule: Navigation outside a repeat is a definition error.
ruling: FEL-R20
cases:
  - {name: prev, source: 'prev()', error: static}
  - {name: next, source: 'next()', error: static}
  - {name: parent, source: 'parent()', error: static}
  - {name: a-predicate-is-no-repeat, source: 'some([1, 2], isNull(next()))', error: static}
