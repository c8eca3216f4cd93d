section: Semantics 3.3 Operators
level: open
rule: >-
  A null that a logical operator reaches makes its result null, without a diagnostic, and nothing after it is evaluated.
ruling: FEL-R22
defaults:
  diagnostics: false
cases:
  - {name: null-and-true, source: 'null and true', value: null}
  - {name: null-and-false, source: 'null and false', value: null, note: SQL gives false.}
  - {name: true-and-null, source: 'true and null', value: null}
  - {name: null-or-true, source: 'null or true', value: null, note: SQL gives true.}
  - {name: null-or-false, source: 'null or false', value: null}
  - {name: false-or-null, source: 'false or null', value: null}
  - {name: not-null, source: 'not null', value: null}
  - {name: and-skips-after-null, source: 'null and 1 / 0 > 1', value: null}
  - {name: or-skips-after-null, source: 'null or 1 / 0 > 1', value: null}
  - {name: null-then-a-wrong-type, source: 'null and 1', value: null}
  - {name: null-runs-down-a-chain, source: 'false or null or true', value: null}
