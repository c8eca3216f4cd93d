section: Semantics 3.8.2 Functions with Special Null Handling
level: must
rule: The functions that the specification lists treat null in their own way.
defaults:
  diagnostics: false
cases:
  - {name: empty, source: 'empty(null)', value: true}
  - {name: present, source: 'present(null)', value: false}
  - {name: is-null, source: 'isNull(null)', value: true}
  - {name: type-of, source: 'typeOf(null)', value: 'null'}
  - {name: length, source: 'length(null)', value: 0}
  - {name: string, source: 'string(null)', value: ''}
  - {name: boolean, source: 'boolean(null)', value: false}
  - {name: number, source: 'number(null)', value: null}
  - {name: date, source: 'date(null)', value: null}
  - {name: coalesce-skips, source: 'coalesce(null, null, 3)', value: 3}
  - {name: coalesce-of-nulls, source: 'coalesce(null, null)', value: null}
  - name: count-skips
    source: 'count([null, 0, null, 5])'
    value: 2
    in_edition: {'2026-05': {value: 2, readings: {catalog: {value: 4, diagnostics: false}}, ruling: FEL-R54.count}}
  - name: count-of-nulls
    source: 'count([null])'
    value: 0
    in_edition: {'2026-05': {value: 0, readings: {catalog: {value: 1, diagnostics: false}}, ruling: FEL-R54.count}}
  - {name: sum-skips, source: 'sum([4, null, 5])', value: 9}
  - {name: sum-of-nulls, source: 'sum([null, null, null])', value: 0}
  - {name: avg-skips, source: 'avg([4, null, 8])', value: 6, note: The null was counted in the divisor.}
  - {name: min-skips, source: 'min([null, 4, null, 3])', value: 3, note: JavaScript turns the null into 0.}
  - {name: max-skips, source: 'max([null, -4, null, -3])', value: -3}
  - {name: min-of-nulls, source: 'min([null])', value: null}
  - {name: max-of-nulls, source: 'max([null, null])', value: null}
