section: Semantics 3.5.2 String Functions
level: must
rule: A subset of ECMA-262 may refuse a rare character class, but may not give it another meaning.
cases:
  - name: bracket-in-a-class
    source: "matches('[', '^[a[]$')"
    one_of: [{value: true}, {value: null, diagnostics: true}]
    tolerates: [FEL-R42]
  - {name: empty-class, source: "matches('a', '^[]$')", one_of: [{value: false}, {value: null, diagnostics: true}], tolerates: [FEL-R42]}
  - name: negated-empty-class
    source: 'matches(''\n'', ''^[^]$'')'
    one_of: [{value: true}, {value: null, diagnostics: true}]
    tolerates: [FEL-R42]
  - name: backspace-in-a-class
    source: 'matches(''\u0008'', ''^[\\b]$'')'
    one_of: [{value: true}, {value: null, diagnostics: true}]
    tolerates: [FEL-R42]
