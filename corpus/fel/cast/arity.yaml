section: Semantics 3.4.3 Coercion Rules
level: must
rule: Calling a cast with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: number-too-few, source: 'number()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: number-too-many, source: "number('1', '1')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: string-too-few, source: 'string()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: string-too-many, source: 'string(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: boolean-too-few, source: 'boolean()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: boolean-too-many, source: 'boolean(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: date-too-few, source: 'date()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: date-too-many
    source: "date('2031-04-17', '2031-04-17')"
    error: static
    in_edition: {'2026-05': {value: null}}
