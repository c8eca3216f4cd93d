section: Semantics 3.5.2 String Functions
level: must
rule: Calling a string function with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: length-too-few, source: 'length()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: length-too-many, source: "length('a', 'a')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: upper-too-few, source: 'upper()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: upper-too-many, source: "upper('a', 'a')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: lower-too-few, source: 'lower()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: lower-too-many, source: "lower('a', 'a')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: trim-too-few, source: 'trim()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: trim-too-many, source: "trim('a', 'a')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: contains-too-few, source: "contains('1')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: contains-too-many, source: "contains('1', '1', '1')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: starts-with-too-few, source: "startsWith('1')", error: static, in_edition: {'2026-05': {value: null}}}
  - name: starts-with-too-many
    source: "startsWith('1', '1', '1')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: ends-with-too-few, source: "endsWith('1')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: ends-with-too-many, source: "endsWith('1', '1', '1')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: matches-too-few, source: "matches('1')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: matches-too-many, source: "matches('1', '1', '1')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: substring-too-few, source: "substring('123')", error: static, in_edition: {'2026-05': {value: null}}}
  - name: substring-too-many
    source: "substring('123', 1, 1, 1)"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: replace-too-few, source: "replace('1', '1')", error: static, in_edition: {'2026-05': {value: null}}}
  - name: replace-too-many
    source: "replace('1', '1', '2', '2')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: format-too-few, source: 'format()', error: static, in_edition: {'2026-05': {value: null}}}
