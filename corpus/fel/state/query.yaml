section: Semantics 3.5.8 MIP-State Query Functions
level: must
rule: valid, relevant, readonly and required each give that state of the field that is named, whatever its value.
defaults:
  input:
    data: {a: 1, b: 1, c: 1, d: 1, g: {a: 1}}
    states:
      a: {valid: true, relevant: false, readonly: false, required: false}
      b: {valid: false, relevant: true, readonly: false, required: false}
      c: {valid: false, relevant: false, readonly: true, required: false}
      d: {valid: false, relevant: false, readonly: false, required: true}
      e: {valid: true, relevant: true, readonly: true, required: true}
      g.a: {valid: false, relevant: true, readonly: true, required: true}
  diagnostics: false
cases:
  - {name: valid, source: '[valid($a), valid($b), valid($c), valid($d)]', value: [true, false, false, false]}
  - name: relevant
    source: '[relevant($a), relevant($b), relevant($c), relevant($d)]'
    value: [false, true, false, false]
  - name: readonly
    source: '[readonly($a), readonly($b), readonly($c), readonly($d)]'
    value: [false, false, true, false]
  - name: required
    source: '[required($a), required($b), required($c), required($d)]'
    value: [false, false, false, true]
  - name: field-without-a-value
    source: 'required($e)'
    value: true
    note: 'The argument was evaluated, and its null propagated.'
  - {name: nested-field, source: '[valid($g.a), required($g.a)]', value: [false, true]}
  - {name: under-not, source: "if(not(valid($b)), 'fix it', '')", value: 'fix it', ruling: FEL-R15}
