section: Semantics 3.5.5 Logical Functions
level: must
rule: An argument of a logical function whose type is not the one in its signature is a type error.
ruling: FEL-R39
defaults:
  diagnostics: true
cases:
  - {name: selected-first-string, source: "selected('a', 'a')", value: null}
  - {name: selected-second-number, source: "selected(['a'], 1)", value: null}
