section: Semantics 3.5.1 Aggregate Functions
level: must
rule: A null predicate is not true, and a sum without matches is 0. We stop every and some once they know.
ruling: FEL-R38.nothing
defaults:
  diagnostics: false
cases:
  - {name: count-null, source: 'countWhere([1, null, 3], $ > 0)', value: 2}
  - {name: count-literal-null, source: 'countWhere([1], null)', value: 0}
  - {name: sum-null, source: 'sumWhere([1, null, 3], $ > 1)', value: 3}
  - {name: min-null, source: 'minWhere([null, 3, 2], $ > 0)', value: 2}
  - name: every-null
    source: 'every([1, null], $ > 0)'
    value: false
    ruling: FEL-R38.null-verdict
    readings: {propagates: {value: null}}
    in_edition: {'2026-05': {value: false}}
  - name: some-null
    source: 'some([null], $ > 0)'
    value: false
    ruling: FEL-R38.null-verdict
    readings: {propagates: {value: null}}
    in_edition: {'2026-05': {value: false}}
  - name: some-past-a-null
    source: 'some([null, 1], $ > 0)'
    value: true
    ruling: FEL-R38.null-verdict
    readings: {propagates: {value: null}}
    in_edition: {'2026-05': {value: true}}
  - name: every-stops
    source: 'every([4, 0], 4 / $ > 1)'
    value: false
    ruling: FEL-R38.early-stop
    readings: {runs-all: {one_of: [{value: false, diagnostics: true}, {value: null, diagnostics: true}]}}
  - name: some-stops
    source: 'some([1, 0], 4 / $ > 1)'
    value: true
    ruling: FEL-R38.early-stop
    readings: {runs-all: {one_of: [{value: true, diagnostics: true}, {value: null, diagnostics: true}]}}
  - {name: sum-without-matches, source: 'sumWhere([1, 2], $ > 2)', value: 0}
  - {name: sum-of-an-empty-array, source: 'sumWhere([], true)', value: 0}
  - name: every-false-after-a-null
    source: 'every([null, 0], $ > 0)'
    value: false
    ruling: FEL-R38.null-verdict
    readings: {propagates: {value: null}}
    in_edition: {'2026-05': {value: false}}
  - name: stops-before-no-boolean
    source: 'some($xs, $)'
    input: {data: {xs: [true, 1]}}
    value: true
    ruling: FEL-R38.early-stop
    readings: {runs-all: {one_of: [{value: true, diagnostics: true}, {value: null, diagnostics: true}]}}
  - {name: avg-skips-null, source: 'avgWhere([2, null, 4], true)', value: 3, ruling: []}
  - {name: max-skips-null, source: 'maxWhere([null, -2], true)', value: -2, ruling: []}
  - {name: null-element-can-match, source: 'countWhere([null, 1], true)', value: 2, ruling: []}
