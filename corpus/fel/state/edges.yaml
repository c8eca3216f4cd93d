section: Semantics 3.5.8 MIP-State Query Functions
level: must
rule: A state is found by the path as written, and has defaults. What is no path to one field has no state of its own.
ruling: FEL-R50.argument
defaults:
  diagnostics: false
cases:
  - {name: default-valid, source: 'valid($a)', value: true, ruling: FEL-R50.lookup}
  - {name: default-relevant, source: 'relevant($a)', value: true, ruling: FEL-R50.lookup}
  - {name: default-readonly, source: 'readonly($a)', value: false, ruling: FEL-R50.lookup}
  - {name: default-required, source: 'required($a)', value: false, ruling: FEL-R50.lookup}
  - name: one-state-given
    source: '[valid($a), relevant($a), readonly($a), required($a)]'
    input: {states: {a: {readonly: true}}}
    value: [true, true, true, false]
    ruling: FEL-R50.lookup
  - name: subscript
    source: '[valid($rows[1].v), valid($rows[2].v)]'
    input:
      data: {rows: [{v: 1}, {v: 2}]}
      states: {'rows[2].v': {valid: false, relevant: true, readonly: false, required: false}}
    value: [true, false]
    ruling: FEL-R50.lookup
  - name: wildcard
    source: 'valid($rows[*].v)'
    input:
      data: {rows: [{v: 1}]}
      states: {'rows[*].v': {valid: false, relevant: true, readonly: false, required: false}}
    value: false
    readings: {evaluation-error: {one_of: [{value: null}, {error: static}]}, default: {value: true, diagnostics: false}}
    in_edition:
      '2026-05':
        value: false
        readings: {static-error: {one_of: [{error: static}, {value: null}]}, default: {value: true, diagnostics: false}}
  - name: number
    source: 'valid(1)'
    error: static
    readings: {evaluation-error: {value: null}, default: {value: true, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {static-error: {error: static}, default: {value: true, diagnostics: false}}
  - name: string
    source: "relevant('a')"
    error: static
    readings: {evaluation-error: {value: null}, default: {value: true, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {static-error: {error: static}, default: {value: true, diagnostics: false}}
  - name: null-literal
    source: 'readonly(null)'
    error: static
    readings: {evaluation-error: {value: null}, default: {value: false, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {static-error: {error: static}, default: {value: false, diagnostics: false}}
  - name: sum
    source: 'required($a + 1)'
    error: static
    readings: {evaluation-error: {value: null}, default: {value: false, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {static-error: {error: static}, default: {value: false, diagnostics: false}}
  - name: variable
    source: 'valid(@a)'
    input: {variables: {a: 1}}
    error: static
    readings: {evaluation-error: {value: null}, default: {value: true, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {static-error: {error: static}, default: {value: true, diagnostics: false}}
  - name: in-a-dead-branch
    source: 'false and valid(1)'
    error: static
    readings: {evaluation-error: {value: false, diagnostics: false}, default: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {value: false, readings: {static-error: {error: static}}}}
