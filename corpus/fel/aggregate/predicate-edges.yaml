section: Semantics 3.5.1 Aggregate Functions
level: open
rule: A null predicate is not true, every and some stop once they know, and a sum without matches is 0.
ruling: FEL-R38
defaults:
  diagnostics: false
cases:
  - {name: count-null, source: 'countWhere([1, null, 3], $ > 0)', value: 2}
  - {name: count-literal-null, source: 'countWhere([1], null)', value: 0}
  - {name: sum-null, source: 'sumWhere([1, null, 3], $ > 1)', value: 3}
  - {name: min-null, source: 'minWhere([null, 3, 2], $ > 0)', value: 2}
  - {name: every-null, source: 'every([1, null], $ > 0)', value: false}
  - {name: some-null, source: 'some([null], $ > 0)', value: false}
  - {name: some-past-a-null, source: 'some([null, 1], $ > 0)', value: true}
  - {name: every-stops, source: 'every([4, 0], 4 / $ > 1)', value: false}
  - {name: some-stops, source: 'some([1, 0], 4 / $ > 1)', value: true}
  - {name: sum-without-matches, source: 'sumWhere([1, 2], $ > 2)', value: 0}
  - {name: sum-of-an-empty-array, source: 'sumWhere([], true)', value: 0}
