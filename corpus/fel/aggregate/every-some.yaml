section: Semantics 3.5.1 Aggregate Functions
level: must
rule: every holds when no element fails the predicate, and some when at least one passes. A null array gives null.
defaults:
  diagnostics: false
cases:
  - {name: every-all, source: 'every([1, 2], $ > 0)', value: true}
  - {name: every-first-fails, source: 'every([0, 2], $ > 0)', value: false}
  - {name: every-last-fails, source: 'every([1, 2, 0], $ > 0)', value: false}
  - {name: every-empty, source: 'every([], false)', value: true}
  - {name: every-null, source: 'every(null, true)', value: null}
  - {name: some-first, source: 'some([3, 0], $ > 2)', value: true}
  - {name: some-last, source: 'some([0, 1, 3], $ > 2)', value: true}
  - {name: some-none, source: 'some([0, 1], $ > 2)', value: false}
  - {name: some-empty, source: 'some([], true)', value: false}
  - {name: some-null, source: 'some(null, true)', value: null}
  - name: last-of-many-decides
    sizes: [33, 256, 1001]
    source: '[every($xs, $ < #{n}), some($xs, $ = #{n})]'
    input: {data: {xs: [{$each: '#{i}'}]}}
    value: [false, true]
