section: Semantics 3.5.3 Numeric Functions
level: must
rule: Calling a numeric function with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: floor-too-few, source: 'floor()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: floor-too-many, source: 'floor(1.5, 1.5)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: ceil-too-few, source: 'ceil()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: ceil-too-many, source: 'ceil(1.5, 1.5)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: abs-too-few, source: 'abs()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: abs-too-many, source: 'abs(1.5, 1.5)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: round-too-few, source: 'round()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: round-too-many, source: 'round(1.5, 1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: power-too-few, source: 'power(2)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: power-too-many, source: 'power(2, 3, 3)', error: static, in_edition: {'2026-05': {value: null}}}
