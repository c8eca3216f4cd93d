section: Semantics 3.5.1 Aggregate Functions
level: must
rule: Calling an aggregate with too few or too many arguments is a definition error.
ruling: FEL-R20
cases:
  - {name: sum-too-few, source: 'sum()', error: static}
  - {name: sum-too-many, source: 'sum([1], [1])', error: static}
  - {name: count-too-few, source: 'count()', error: static}
  - {name: count-too-many, source: 'count([1], [1])', error: static}
  - {name: avg-too-few, source: 'avg()', error: static}
  - {name: avg-too-many, source: 'avg([1], [1])', error: static}
  - {name: min-too-few, source: 'min()', error: static, ruling: FEL-R39}
  - {name: min-too-many, source: 'min([1], [1])', error: static, ruling: FEL-R39}
  - {name: max-too-few, source: 'max()', error: static, ruling: FEL-R39}
  - {name: max-too-many, source: 'max([1], [1])', error: static, ruling: FEL-R39}
  - {name: count-where-too-few, source: 'countWhere([1])', error: static}
  - {name: count-where-too-many, source: 'countWhere([1], true, true)', error: static}
  - {name: sum-where-too-few, source: 'sumWhere([1])', error: static}
  - {name: sum-where-too-many, source: 'sumWhere([1], true, true)', error: static}
  - {name: avg-where-too-few, source: 'avgWhere([1])', error: static}
  - {name: avg-where-too-many, source: 'avgWhere([1], true, true)', error: static}
  - {name: min-where-too-few, source: 'minWhere([1])', error: static}
  - {name: min-where-too-many, source: 'minWhere([1], true, true)', error: static}
  - {name: max-where-too-few, source: 'maxWhere([1])', error: static}
  - {name: max-where-too-many, source: 'maxWhere([1], true, true)', error: static}
  - {name: every-too-few, source: 'every([1])', error: static}
  - {name: every-too-many, source: 'every([1], true, true)', error: static}
  - {name: some-too-few, source: 'some([1])', error: static}
  - {name: some-too-many, source: 'some([1], true, true)', error: static}
  - {name: min-of-scalars, source: 'min(1, 2)', error: static, ruling: FEL-R39}
  - {name: max-of-scalars, source: 'max(1, 2, 3)', error: static, ruling: FEL-R39}
