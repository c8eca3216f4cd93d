section: Semantics 3.5.5 Logical Functions
level: must
rule: coalesce gives its first argument that is not null.
defaults:
  diagnostics: false
cases:
  - {name: first, source: 'coalesce(1, 2)', value: 1}
  - {name: second, source: 'coalesce(null, 2)', value: 2}
  - {name: middle-of-many, source: 'coalesce(null, null, 3, null, 5)', value: 3}
  - {name: last-of-many, source: 'coalesce(null, null, null, null, null, 6)', value: 6}
  - {name: all-null, source: 'coalesce($a, $b, $c)', value: null}
  - {name: zero, source: 'coalesce(0, 1)', value: 0, note: Truthiness.}
  - name: blank
    source: "coalesce('', 'a')"
    value: ''
    in_edition: {'2026-05': {value: '', readings: {catalog: {value: a, diagnostics: false}}, ruling: FEL-R54.blank}}
  - {name: false-value, source: 'coalesce(null, false, true)', value: false}
  - {name: empty-array, source: 'coalesce([], [1])', value: []}
  - {name: last-of-very-many, sizes: [33, 256, 1001], source: 'coalesce(<<null, >>7)', value: 7}
