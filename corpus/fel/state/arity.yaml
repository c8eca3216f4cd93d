section: Semantics 3.5.8 MIP-State Query Functions
level: must
rule: Calling a state query with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: valid-too-few, source: 'valid()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: valid-too-many, source: 'valid($a, $a)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: relevant-too-few, source: 'relevant()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: relevant-too-many, source: 'relevant($a, $a)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: readonly-too-few, source: 'readonly()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: readonly-too-many, source: 'readonly($a, $a)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: required-too-few, source: 'required()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: required-too-many, source: 'required($a, $a)', error: static, in_edition: {'2026-05': {value: null}}}
