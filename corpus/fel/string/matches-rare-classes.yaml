section: Semantics 3.5.2 String Functions
level: must
rule: A subset of ECMA-262 may refuse a rare character class, but may not give it another meaning.
ruling: FEL-R42.syntax
in_edition:
  '2026-05':
    rule: A rare character class is refused, or has its meaning in the host's engine.
defaults:
  diagnostics: false
  readings: {refused: {value: null, diagnostics: true}}
cases:
  - {name: bracket-in-a-class, source: "matches('[', '^[a[]$')", value: true}
  - {name: empty-class, source: "matches('a', '^[]$')", value: false}
  - name: negated-empty-class
    source: 'matches(''\n'', ''^[^]$'')'
    value: true
    in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}
  - name: backspace-in-a-class
    source: 'matches(''\u0008'', ''^[\\b]$'')'
    value: true
    in_edition: {'2026-05': {tolerates: [FEL-R42.dialect]}}
