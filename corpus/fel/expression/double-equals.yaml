section: Ratified 1 Grammar
edition: '2026-05'
level: must
rule: Two equals signs are the same operator as one.
ruling: FEL-R53
defaults:
  readings: {syntax-error: {error: syntax}}
cases:
  - {name: equal, source: '2 == 2.0', value: true, diagnostics: false}
  - {name: unequal, source: "'a' == 'b'", value: false, diagnostics: false}
  - {name: null-and-value, source: 'null == 7', value: false, diagnostics: false}
  - {name: types-differ, source: "1 == '1'", value: null, diagnostics: true}
  - {name: looser-than-less, source: 'true == 1 < 2', value: true, diagnostics: false}
  - {name: tighter-than-and, source: 'false and false == false', value: false, diagnostics: false}
  - {name: in-a-let-value, source: 'let b = 1 == 2 in b', value: false, diagnostics: false}
  - name: chain
    source: 'true == true = true'
    one_of: [{error: syntax}, {value: true, diagnostics: false}]
    ruling: []
    readings: {}
    tolerates: [FEL-R13.comparison]
