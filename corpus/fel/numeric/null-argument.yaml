section: Semantics 3.5.3 Numeric Functions
level: must
rule: Null in any argument of a numeric function makes the result null, and is no error.
in_edition:
  '2026-05':
    ruling: FEL-R54.null-argument
defaults:
  diagnostics: false
  in_edition: {'2026-05': {readings: {catalog: {value: 0, diagnostics: false}}}}
cases:
  - {name: floor-first, source: 'floor(null)', value: null}
  - {name: ceil-first, source: 'ceil(null)', value: null}
  - {name: abs-first, source: 'abs(null)', value: null}
  - {name: round-first, source: 'round(null, 1)', value: null}
  - name: round-second
    source: 'round(1.5, null)'
    value: null
    ruling: FEL-R37.optional
    readings: {omitted: {value: 2, diagnostics: false}}
  - {name: power-first, source: 'power(null, 3)', value: null}
  - name: power-second
    source: 'power(2, null)'
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: 1, diagnostics: false}}}}
