section: Semantics 3.5.1 Aggregate Functions
level: must
rule: min and max give the least and the greatest of an array of numbers, strings or dates, and null for an empty one.
defaults:
  diagnostics: false
cases:
  - {name: min-first, source: 'min([1, 5, 3])', value: 1}
  - {name: min-middle, source: 'min([5, -1, 3])', value: -1}
  - {name: min-last, source: 'min([10, 20, 9])', value: 9, note: The numbers were sorted as text.}
  - {name: min-of-one, source: 'min([4])', value: 4}
  - {name: min-of-none, source: 'min([])', value: null}
  - {name: max-first, source: 'max([10, 9, 3])', value: 10}
  - {name: max-middle, source: 'max([1, 5.5, 5])', value: 5.5}
  - {name: max-last, source: 'max([-3, -2, -1])', value: -1, note: The search started from 0.}
  - {name: max-of-none, source: 'max([])', value: null}
  - name: min-of-strings
    source: "min(['b', 'C', 'a'])"
    value: 'C'
    in_edition:
      '2026-05': {value: 'C', readings: {catalog: {value: null, diagnostics: false}}, ruling: FEL-R54.min-max}
  - name: max-of-strings
    source: "max(['b', 'ba', 'C'])"
    value: 'ba'
    in_edition:
      '2026-05': {value: 'ba', readings: {catalog: {value: null, diagnostics: false}}, ruling: FEL-R54.min-max}
  - name: max-by-code-point
    source: 'max([''😀'', ''\uFF5E''])'
    value: '😀'
    note: UTF-16 units put the emoji first.
    in_edition:
      '2026-05': {value: '😀', readings: {catalog: {value: null, diagnostics: false}}, ruling: FEL-R54.min-max}
  - name: min-of-dates
    source: 'min([@2031-02-01, @2030-12-31, @2031-01-01])'
    value: {$date: '2030-12-31'}
    in_edition:
      '2026-05':
        value: {$date: '2030-12-31'}
        readings: {catalog: {value: null, diagnostics: false}}
        ruling: FEL-R54.min-max
  - name: max-of-dates
    source: 'max([@2031-01-31, @2031-02-01])'
    value: {$date: '2031-02-01'}
    in_edition:
      '2026-05':
        value: {$date: '2031-02-01'}
        readings: {catalog: {value: null, diagnostics: false}}
        ruling: FEL-R54.min-max
  - name: min-of-booleans
    source: 'min([true, false])'
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {catalog: {value: null, diagnostics: false}}
        ruling: FEL-R54.min-max
  - name: max-of-one-boolean
    source: 'max([true])'
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    note: 'With one element nothing was compared, so nothing was checked.'
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {catalog: {value: null, diagnostics: false}}
        ruling: FEL-R54.min-max
  - name: max-of-money
    source: "max([money(1, 'EUR'), money(2, 'EUR')])"
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {catalog: {value: null, diagnostics: false}}
        ruling: FEL-R54.min-max
  - name: min-of-two-types
    source: 'min($rows[*].v)'
    input: {data: {rows: [{v: 1}, {v: x}]}}
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {catalog: {value: 1, diagnostics: false}}
        ruling: FEL-R54.min-max
  - name: max-of-two-types
    source: 'max($rows[*].v)'
    input: {data: {rows: [{v: x}, {v: 1}]}}
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {catalog: {value: 1, diagnostics: false}}
        ruling: FEL-R54.min-max
  - {name: min-keeps-zero, source: 'min([0, 5])', value: 0, note: Truthiness took the least so far for none.}
  - {name: max-keeps-zero, source: 'max([0, -5])', value: 0}
  - name: min-keeps-a-blank
    source: "min(['', 'a'])"
    value: ''
    in_edition:
      '2026-05': {value: '', readings: {catalog: {value: null, diagnostics: false}}, ruling: FEL-R54.min-max}
  - name: past-float-integers
    source: 'max([9007199254740992, 9007199254740993])'
    value: 9007199254740993
    note: Math.max works on floats.
  - name: last-of-many
    sizes: [33, 256, 1001]
    source: '[max($xs), 0 - min(0 - $xs)]'
    input: {data: {xs: [{$each: '#{i}'}]}}
    value: ['#{n}', '#{n}']
  - name: wrong-type-after-the-greatest
    source: 'max($xs)'
    input: {data: {xs: [9, 1, true]}}
    value: null
    diagnostics: true
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {catalog: {value: 9, diagnostics: false}}
        ruling: FEL-R54.min-max
