section: Semantics 3.5.5 Logical Functions
level: must
rule: An argument of a logical function whose type is not the one in its signature is a type error.
in_edition:
  '2026-05':
    ruling: FEL-R54.choice
defaults:
  diagnostics: true
cases:
  - name: selected-first-string
    source: "selected('a', 'a')"
    value: null
    ruling: FEL-R39.signatures
    in_edition:
      '2026-05': {value: null, readings: {catalog: {value: true, diagnostics: false}}, ruling: FEL-R54.choice}
  - name: selected-second-number
    source: "selected(['a'], 1)"
    value: null
    ruling: FEL-R39.selected
    readings: {like-in: {value: false, diagnostics: true}}
  - name: selected-another-string
    source: "selected('ab', 'a')"
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: false, diagnostics: false}}}}
