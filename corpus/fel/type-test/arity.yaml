section: Semantics 3.5.6 Type-Checking Functions
level: must
rule: Calling a type test with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: is-number-too-few, source: 'isNumber()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: is-number-too-many, source: 'isNumber(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: is-string-too-few, source: 'isString()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: is-string-too-many, source: 'isString(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: is-date-too-few, source: 'isDate()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: is-date-too-many, source: 'isDate(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: is-null-too-few, source: 'isNull()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: is-null-too-many, source: 'isNull(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: type-of-too-few, source: 'typeOf()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: type-of-too-many, source: 'typeOf(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
