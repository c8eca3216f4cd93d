section: Ratified 6 Builtin Function Catalog
edition: '2026-05'
level: must
rule: min and max take two or more scalars in place of an array.
ruling: FEL-R39.signatures
defaults:
  diagnostics: false
cases:
  - {name: min-last, source: 'min(10, 20, 9)', value: 9}
  - {name: max-first, source: 'max(-1, -2)', value: -1}
  - {name: null-is-skipped, source: '[min(null, 4, 3), max(-4, null)]', value: [3, -4]}
  - {name: all-null, source: 'max(null, null)', value: null}
  - {name: many, sizes: [33, 256], source: '[max(<<#{i}<|>, >>), min(<<#{i}, >>0)]', value: ['#{n}', 0]}
  - name: strings
    source: "min('b', 'a')"
    value: a
    ruling: FEL-R54.min-max
    readings: {catalog: {value: null, diagnostics: false}}
  - name: wrong-type-last
    source: "min(1, 2, 'a')"
    value: null
    diagnostics: true
    ruling: FEL-R54.min-max
    readings: {catalog: {value: 1, diagnostics: false}}
