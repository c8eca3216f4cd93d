section: Semantics 3.5.8 MIP-State Query Functions
level: open
rule: A state is found by the path as written, has defaults, and can be asked only of a dollar path.
ruling: FEL-R50
cases:
  - {name: default-valid, source: 'valid($a)', value: true, diagnostics: false}
  - {name: default-relevant, source: 'relevant($a)', value: true, diagnostics: false}
  - {name: default-readonly, source: 'readonly($a)', value: false, diagnostics: false}
  - {name: default-required, source: 'required($a)', value: false, diagnostics: false}
  - name: one-state-given
    source: '[valid($a), relevant($a), readonly($a), required($a)]'
    input: {states: {a: {readonly: true}}}
    value: [true, true, true, false]
    diagnostics: false
  - name: subscript
    source: '[valid($rows[1].v), valid($rows[2].v)]'
    input:
      data: {rows: [{v: 1}, {v: 2}]}
      states: {'rows[2].v': {valid: false, relevant: true, readonly: false, required: false}}
    value: [true, false]
    diagnostics: false
  - name: wildcard
    source: 'valid($rows[*].v)'
    input:
      data: {rows: [{v: 1}]}
      states: {'rows[*].v': {valid: false, relevant: true, readonly: false, required: false}}
    value: false
    diagnostics: false
  - {name: number, source: 'valid(1)', error: static}
  - {name: string, source: "relevant('a')", error: static}
  - {name: null-literal, source: 'readonly(null)', error: static}
  - {name: sum, source: 'required($a + 1)', error: static}
  - {name: variable, source: 'valid(@a)', error: static}
  - {name: in-a-dead-branch, source: 'false and valid(1)', error: static}
