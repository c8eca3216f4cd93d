section: Semantics 3.8.2 Functions with Special Null Handling
level: must
rule: A conditional hands a null branch on, and a function that is not listed propagates null, or has a reason not to.
ruling: FEL-R37.others
in_edition:
  '2026-05':
    section: Ratified 3 Null Propagation
defaults:
  diagnostics: false
cases:
  - name: is-number
    source: 'isNumber(null)'
    value: false
    ruling: FEL-R37.type-tests
    readings: {propagates: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: false}}
  - name: is-string
    source: 'isString(null)'
    value: false
    ruling: FEL-R37.type-tests
    readings: {propagates: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: false}}
  - name: is-date
    source: 'isDate(null)'
    value: false
    ruling: FEL-R37.type-tests
    readings: {propagates: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: false}}
  - {name: if-chooses-null, source: 'if(true, null, 1)', value: null}
  - {name: if-passes-null-by, source: 'if(true, 1, null)', value: 1}
  - {name: if-else-passes-null-by, source: 'if(false, null, 2)', value: 2}
  - name: sum
    source: 'sum(null)'
    value: null
    ruling: FEL-R37.array
    readings: {no-elements: {value: 0, diagnostics: false}}
    in_edition: {'2026-05': {value: null}}
  - name: count
    source: 'count(null)'
    value: null
    ruling: FEL-R37.array
    readings: {no-elements: {value: 0, diagnostics: false}}
    in_edition:
      '2026-05': {value: null, readings: {catalog: {value: 0, diagnostics: false}}, ruling: FEL-R54.null-argument}
  - name: avg
    source: 'avg(null)'
    value: null
    ruling: FEL-R37.array
    readings: {no-elements: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: null}}
  - {name: min, source: 'min(null)', value: null}
  - {name: max, source: 'max(null)', value: null}
  - name: count-where
    source: 'countWhere(null, true)'
    value: null
    in_edition:
      '2026-05': {value: null, readings: {catalog: {value: 0, diagnostics: false}}, ruling: FEL-R54.null-argument}
  - {name: sum-where, source: 'sumWhere(null, true)', value: null}
  - {name: avg-where, source: 'avgWhere(null, true)', value: null}
  - {name: min-where, source: 'minWhere(null, true)', value: null}
  - {name: max-where, source: 'maxWhere(null, true)', value: null}
  - {name: money-sum, source: 'moneySum(null)', value: null}
  - {name: money-sum-where, source: 'moneySumWhere(null, true)', value: null}
  - name: selected-array
    source: "selected(null, 'a')"
    value: null
    ruling: FEL-R37.selected
    readings: {not-selected: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {value: false, ruling: []}}
  - name: selected-value
    source: "selected(['a'], null)"
    value: null
    ruling: FEL-R37.selected
    readings: {not-selected: {value: false, diagnostics: false}}
  - name: format-argument
    source: "format('{0}', null)"
    value: null
    ruling: FEL-R37.format
    readings: {empty-text: {value: '', diagnostics: false}}
    in_edition: {'2026-05': {value: ''}}
  - name: format-unused-argument
    source: "format('a', 1, null)"
    value: null
    ruling: FEL-R37.format
    readings: {empty-text: {value: 'a', diagnostics: false}}
    in_edition: {'2026-05': {value: 'a'}}
