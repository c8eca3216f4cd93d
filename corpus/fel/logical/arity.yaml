section: Semantics 3.5.5 Logical Functions
level: must
rule: Calling a logical function with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: if-too-few, source: 'if(true, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: if-too-many, source: 'if(true, 1, 2, 2)', error: static, in_edition: {'2026-05': {value: null}}}
  - name: coalesce-too-few
    source: 'coalesce(1)'
    error: static
    ruling: FEL-R39.signatures
    in_edition: {'2026-05': {value: 1, diagnostics: false, readings: {}}}
  - {name: empty-too-few, source: 'empty()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: empty-too-many, source: 'empty(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: present-too-few, source: 'present()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: present-too-many, source: 'present(1, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: selected-too-few, source: "selected(['a'])", error: static, in_edition: {'2026-05': {value: null}}}
  - name: selected-too-many
    source: "selected(['a'], 'a', 'a')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: coalesce-of-nothing, source: 'coalesce()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: evaluation-goes-on, source: 'empty() ?? true', value: true, edition: '2026-05'}
