section: Semantics 3.5.1 Aggregate Functions
level: must
rule: A filtered aggregate works on the elements for which its predicate is true.
defaults:
  diagnostics: false
cases:
  - {name: count, source: 'countWhere([1, 5, 9], $ > 2)', value: 2}
  - {name: count-all, source: "countWhere(['a', 'b'], true)", value: 2}
  - {name: count-none, source: 'countWhere([1, 2], $ > 2)', value: 0}
  - {name: count-empty, source: 'countWhere([], true)', value: 0}
  - {name: count-booleans, source: 'countWhere([true, false, true], $)', value: 2}
  - {name: sum, source: 'sumWhere([1, 5, 9], $ > 2)', value: 14}
  - {name: sum-is-decimal, source: 'sumWhere([0.1, 0.2, 7], $ < 1)', value: 0.3}
  - name: sum-skips-other-types
    source: 'sumWhere($rows[*].v, true)'
    input: {data: {rows: [{v: 1}, {v: '2'}, {v: true}, {v: 4}]}}
    value: 5
    ruling: FEL-R16.null-and-input
  - {name: sum-skips-null, source: 'sumWhere([1, null, 4], true)', value: 5}
  - {name: avg, source: 'avgWhere([1, 4, 9], $ > 2)', value: 6.5, note: The divisor was the length of the whole array.}
  - {name: avg-none, source: 'avgWhere([1, 2], $ > 2)', value: null}
  - {name: avg-empty, source: 'avgWhere([], true)', value: null}
  - name: avg-skips-other-types
    source: 'avgWhere($rows[*].v, true)'
    input: {data: {rows: [{v: 2}, {v: x}, {v: 4}]}}
    value: 3
    ruling: FEL-R16.null-and-input
  - {name: min, source: 'minWhere([1, 9, 5], $ > 2)', value: 5}
  - {name: min-none, source: 'minWhere([1], $ > 2)', value: null}
  - {name: min-of-strings, source: "minWhere(['c', 'a', 'b'], $ != 'a')", value: 'b'}
  - name: min-of-dates
    source: 'minWhere([@2031-03-01, @2030-01-01, @2031-02-01], year($) = 2031)'
    value: {$date: '2031-02-01'}
  - {name: max, source: 'maxWhere([1, 9, 5], $ < 7)', value: 5}
  - {name: max-none, source: 'maxWhere([], true)', value: null}
  - {name: max-of-strings, source: "maxWhere(['a', 'c', 'b'], $ < 'c')", value: 'b'}
  - name: max-of-dates
    source: 'maxWhere([@2030-03-01, @2031-01-01, @2030-05-01], year($) = 2030)'
    value: {$date: '2030-05-01'}
  - {name: sum-skips-strings, source: "sumWhere(['2'], true)", value: 0, ruling: FEL-R38.nothing}
  - {name: avg-of-zero, source: 'avgWhere([0, 9], $ < 1)', value: 0, note: Truthiness took a zero sum for no matches.}
  - {name: min-keeps-zero, source: 'minWhere([0, 5], true)', value: 0}
  - name: many
    sizes: [33, 256, 1001]
    source: '[countWhere($xs, $ > 1), sumWhere($xs, $ = #{n}), minWhere($xs, $ >= #{n}), maxWhere($xs, true)]'
    input: {data: {xs: [{$each: '#{i}'}]}}
    value: ['#{n-1}', '#{n}', '#{n}', '#{n}']
  - {name: min-of-two-types, source: 'minWhere($xs, true)', input: {data: {xs: [1, a]}}, value: null, diagnostics: true}
  - {name: other-type-is-left-out, source: 'maxWhere($xs, isNumber($))', input: {data: {xs: [1, a, 2]}}, value: 2}
