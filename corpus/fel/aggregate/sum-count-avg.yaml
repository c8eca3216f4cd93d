section: Semantics 3.5.1 Aggregate Functions
level: must
rule: sum adds the numbers of an array, count counts its elements, and avg gives their mean, which an empty array lacks.
defaults:
  in_edition: {'2026-05': {diagnostics: false}}
cases:
  - {name: sum, source: 'sum([1, 20, 300])', value: 321, diagnostics: false, in_edition: {'2026-05': {value: 321}}}
  - {name: sum-of-one, source: 'sum([-4])', value: -4, diagnostics: false, in_edition: {'2026-05': {value: -4}}}
  - {name: sum-of-none, source: 'sum([])', value: 0, diagnostics: false, in_edition: {'2026-05': {value: 0}}}
  - name: sum-is-decimal
    source: 'sum([0.1, 0.2, 0.4])'
    value: 0.7
    diagnostics: false
    note: Floats give 0.7000000000000001.
    in_edition: {'2026-05': {value: 0.7}}
  - name: sum-with-duplicates
    source: 'sum([2, 2, -1])'
    value: 3
    diagnostics: false
    in_edition: {'2026-05': {value: 3}}
  - {name: count, source: "count(['a', 'a', 'b'])", value: 3, diagnostics: false, in_edition: {'2026-05': {value: 3}}}
  - {name: count-of-none, source: 'count([])', value: 0, diagnostics: false, in_edition: {'2026-05': {value: 0}}}
  - name: count-falsy
    source: 'count([false, false])'
    value: 2
    diagnostics: false
    note: Truthiness.
    in_edition: {'2026-05': {value: 2}}
  - {name: count-blanks, source: "count(['', 'a'])", value: 2, diagnostics: false, in_edition: {'2026-05': {value: 2}}}
  - name: count-rows
    source: 'count($rows)'
    input: {data: {rows: [{}, {v: 1}]}}
    value: 2
    diagnostics: false
    in_edition: {'2026-05': {value: 2}}
  - name: count-is-shallow
    source: 'count([[1, 2], [], [3, 4]])'
    value: 3
    diagnostics: false
    in_edition: {'2026-05': {value: 3}}
  - {name: avg, source: 'avg([2, 4, 12])', value: 6, diagnostics: false, in_edition: {'2026-05': {value: 6}}}
  - name: avg-keeps-the-fraction
    source: 'avg([1, 2])'
    value: 1.5
    diagnostics: false
    note: Integer division.
    in_edition: {'2026-05': {value: 1.5}}
  - {name: avg-counts-zero, source: 'avg([0, 6])', value: 3, diagnostics: false, in_edition: {'2026-05': {value: 3}}}
  - {name: avg-of-one, source: 'avg([-7])', value: -7, diagnostics: false, in_edition: {'2026-05': {value: -7}}}
  - name: avg-is-decimal
    source: 'avg([0.1, 0.2])'
    value: 0.15
    diagnostics: false
    in_edition: {'2026-05': {value: 0.15}}
  - name: avg-of-none
    source: 'avg([])'
    value: null
    diagnostics: true
    ruling: FEL-R38.mean-of-nothing
    in_edition: {'2026-05': {value: null, diagnostics: true, readings: {zero: {value: 0, diagnostics: false}}}}
  - name: sum-of-strings
    source: "sum(['1', '2'])"
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: 0, readings: {type-error: {value: null, diagnostics: true}}, ruling: FEL-R54.sum}}
  - name: sum-of-booleans
    source: 'sum([true, true])'
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    note: Python's True is 1.
    in_edition: {'2026-05': {value: 0, readings: {type-error: {value: null, diagnostics: true}}, ruling: FEL-R54.sum}}
  - {name: sum-of-money, source: "sum([money(1, 'EUR')])", value: null, diagnostics: true, ruling: FEL-R39.signatures}
  - name: sum-of-arrays
    source: 'sum([[1], [2]])'
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: 0, readings: {type-error: {value: null, diagnostics: true}}, ruling: FEL-R54.sum}}
  - name: sum-with-one-string
    source: 'sum($rows[*].v)'
    input: {data: {rows: [{v: 1}, {v: x}]}}
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: 1, readings: {type-error: {value: null, diagnostics: true}}, ruling: FEL-R54.sum}}
  - name: avg-of-strings
    source: "avg(['1'])"
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {zero: {value: 0, diagnostics: false}}
        ruling: FEL-R38.mean-of-nothing
  - name: avg-with-one-string
    source: 'avg($rows[*].v)'
    input: {data: {rows: [{v: 1}, {v: x}]}}
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: 1}}
  - name: avg-of-nulls
    source: 'avg([null, null])'
    value: null
    ruling: FEL-R38.mean-of-nothing
    in_edition: {'2026-05': {value: null, diagnostics: true, readings: {zero: {value: 0, diagnostics: false}}}}
  - name: money-after-a-number
    source: 'sum($xs)'
    input: {data: {xs: [1, {$money: {amount: '1', currency: EUR}}]}}
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
  - name: avg-with-money
    source: 'avg($xs)'
    input: {data: {xs: [4, {$money: {amount: '1', currency: EUR}}]}}
    value: null
    diagnostics: true
    in_edition: {'2026-05': {value: 4, readings: {type-error: {value: null, diagnostics: true}}, ruling: FEL-R54.sum}}
  - name: many
    sizes: [33, 65, 256, 1001]
    source: '[count($xs), sum($xs), avg($xs)]'
    input: {data: {xs: [{$each: 2}]}}
    value: ['#{n}', '#{2*n}', 2]
    diagnostics: false
    in_edition: {'2026-05': {value: ['#{n}', '#{2*n}', 2]}}
  - name: sum-past-32-bits
    source: 'sum([2147483647, 2147483647, 2])'
    value: 4294967296
    diagnostics: false
    in_edition: {'2026-05': {value: 4294967296}}
