section: Semantics 3.5.1 Aggregate Functions
level: must
rule: An argument of an aggregate whose type is not the one in its signature is a type error.
ruling: FEL-R39.signatures
defaults:
  diagnostics: true
cases:
  - {name: sum-first-number, source: 'sum(1)', value: null}
  - {name: count-first-string, source: "count('a')", value: null}
  - {name: avg-first-number, source: 'avg(1)', value: null}
  - {name: min-first-number, source: 'min(1)', value: null}
  - {name: max-first-number, source: 'max(1)', value: null}
  - {name: count-where-first-number, source: 'countWhere(1, true)', value: null}
  - {name: sum-where-first-number, source: 'sumWhere(1, true)', value: null}
  - {name: avg-where-first-number, source: 'avgWhere(1, true)', value: null}
  - {name: min-where-first-number, source: 'minWhere(1, true)', value: null}
  - {name: max-where-first-number, source: 'maxWhere(1, true)', value: null}
  - {name: every-first-number, source: 'every(1, true)', value: null}
  - {name: some-first-number, source: 'some(1, true)', value: null}
  - {name: count-first-object, source: 'count({a: 1})', value: null}
