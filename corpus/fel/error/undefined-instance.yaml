section: Semantics 3.10.1 Definition Errors
level: must
rule: An @instance that names no declared data source is a definition error.
ruling: FEL-R36.reference
in_edition:
  '2026-05':
    rule: An @instance that names no declared data source is null, or else an error.
defaults:
  in_edition:
    '2026-05': {diagnostics: false, readings: {error: {one_of: [{error: static}, {value: null, diagnostics: true}]}}}
cases:
  - {name: none-declared, source: "@instance('last')", error: static, in_edition: {'2026-05': {value: null}}}
  - name: another-declared
    source: "@instance('last').a"
    input: {instances: {first: {a: 1}}}
    error: static
    in_edition: {'2026-05': {value: null}}
  - name: another-case
    source: "@instance('Last').a"
    input: {instances: {last: {a: 1}}}
    error: static
    in_edition: {'2026-05': {value: null}}
  - name: a-field-is-no-instance
    source: "@instance('last').a"
    input: {data: {last: {a: 1}}}
    error: static
    in_edition: {'2026-05': {value: null}}
