section: Semantics 3.3 Operators
level: must
rule: Two question marks give the left operand unless it is null, and then the right.
defaults:
  diagnostics: false
cases:
  - {name: null-left, source: 'null ?? 4', value: 4}
  - {name: value-left, source: '3 ?? 4', value: 3}
  - {name: zero-is-kept, source: '0 ?? 4', value: 0, note: Truthiness.}
  - {name: blank-is-kept, source: "'' ?? 'a'", value: '', note: Truthiness.}
  - {name: false-is-kept, source: 'false ?? true', value: false, note: Truthiness.}
  - {name: empty-array-is-kept, source: '[] ?? [1]', value: []}
  - {name: both-null, source: 'null ?? null', value: null}
  - {name: absent-field, source: "$a ?? 'none'", value: 'none'}
  - {name: array-on-the-right, source: 'null ?? [1, 2]', value: [1, 2]}
  - {name: error-on-the-right, source: 'null ?? 1 / 0', value: null, diagnostics: true}
