section: Semantics 3.5.1 Aggregate Functions
level: must
rule: Calling an aggregate with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {readings: {static-error: {error: static}}}}
cases:
  - {name: sum-too-few, source: 'sum()', error: static, in_edition: {'2026-05': {value: null, diagnostics: true}}}
  - name: sum-too-many
    source: 'sum([1], [1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - {name: count-too-few, source: 'count()', error: static, in_edition: {'2026-05': {value: null, diagnostics: true}}}
  - name: count-too-many
    source: 'count([1], [1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - {name: avg-too-few, source: 'avg()', error: static, in_edition: {'2026-05': {value: null, diagnostics: true}}}
  - name: avg-too-many
    source: 'avg([1], [1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: min-too-few
    source: 'min()'
    error: static
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: null, diagnostics: true, ruling: FEL-R20.arity}}
  - name: min-too-many
    source: 'min([1], [1])'
    error: static
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {one_of: [{value: null}, {error: static}], readings: {}, tolerates: [FEL-R54.min-max]}}
  - name: max-too-few
    source: 'max()'
    error: static
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: null, diagnostics: true, ruling: FEL-R20.arity}}
  - name: max-too-many
    source: 'max([1], [1])'
    error: static
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {one_of: [{value: null}, {error: static}], readings: {}, tolerates: [FEL-R54.min-max]}}
  - name: count-where-too-few
    source: 'countWhere([1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: count-where-too-many
    source: 'countWhere([1], true, true)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: sum-where-too-few
    source: 'sumWhere([1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: sum-where-too-many
    source: 'sumWhere([1], true, true)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: avg-where-too-few
    source: 'avgWhere([1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: avg-where-too-many
    source: 'avgWhere([1], true, true)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: min-where-too-few
    source: 'minWhere([1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: min-where-too-many
    source: 'minWhere([1], true, true)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: max-where-too-few
    source: 'maxWhere([1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: max-where-too-many
    source: 'maxWhere([1], true, true)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: every-too-few
    source: 'every([1])'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: every-too-many
    source: 'every([1], true, true)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - {name: some-too-few, source: 'some([1])', error: static, in_edition: {'2026-05': {value: null, diagnostics: true}}}
  - name: some-too-many
    source: 'some([1], true, true)'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - name: min-of-scalars
    source: 'min(1, 2)'
    error: static
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: 1, diagnostics: false, readings: {}}}
  - name: max-of-scalars
    source: 'max(1, 2, 3)'
    error: static
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: 3, diagnostics: false, readings: {}}}
