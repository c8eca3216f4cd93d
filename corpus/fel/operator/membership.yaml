section: Semantics 3.3 Operators
level: must
rule: A value is in an array when it equals an element, and not in is the opposite. The right operand must be an array.
defaults:
  diagnostics: false
cases:
  - {name: first, source: '1 in [1, 2, 3]', value: true}
  - {name: last, source: '3 in [1, 2, 3]', value: true}
  - {name: absent, source: '4 in [1, 2, 3]', value: false}
  - {name: empty, source: '1 in []', value: false}
  - {name: not-in-present, source: '2 not in [1, 2, 3]', value: false}
  - {name: not-in-absent, source: '4 not in [1, 2, 3]', value: true}
  - {name: not-in-empty, source: '1 not in []', value: true}
  - {name: values-not-indices, source: '0 in [5, 6]', value: false, note: JavaScript's in tests the keys.}
  - {name: scale-is-ignored, source: '2.0 in [2]', value: true}
  - {name: string, source: "'b' in ['a', 'b']", value: true}
  - {name: no-substrings, source: "'a' in ['ab']", value: false}
  - {name: case-matters, source: "'a' in ['A']", value: false}
  - {name: boolean, source: 'false in [false]', value: true}
  - {name: date, source: '@2031-04-17 in [@2031-04-16, @2031-04-17]', value: true}
  - {name: money, source: "money(1, 'EUR') in [money(1, 'EUR')]", value: true}
  - {name: wildcard, source: '2 in $rows[*].v', input: {data: {rows: [{v: 1}, {v: 2}]}}, value: true}
  - name: right-is-a-string
    source: "'a' in 'abc'"
    value: null
    diagnostics: true
    note: Python's in finds substrings.
  - {name: right-is-a-number, source: '1 in 1', value: null, diagnostics: true}
  - {name: right-is-an-object, source: "'a' in {a: 1}", value: null, diagnostics: true}
  - {name: not-in-right-is-a-string, source: "'a' not in 'xyz'", value: null, diagnostics: true}
  - name: types-differ
    source: "'1' in [1]"
    one_of: [{value: null}, {value: false}]
    diagnostics: true
    tolerates: [FEL-R27.mismatch]
  - name: true-is-not-one
    source: 'true in [1]'
    one_of: [{value: null}, {value: false}]
    diagnostics: true
    tolerates: [FEL-R27.mismatch]
    note: Python's True equals 1.
  - name: not-in-types-differ
    source: "1 not in ['a']"
    one_of: [{value: null}, {value: true}]
    diagnostics: true
    tolerates: [FEL-R27.mismatch]
  - {name: past-float-integers, source: '9007199254740993 in [9007199254740992]', value: false}
  - name: last-of-many
    sizes: [33, 256, 1001]
    source: '#{n} in $xs and #{n+1} not in $xs'
    input: {data: {xs: [{$each: '#{i}'}]}}
    value: true
  - name: scale-is-ignored-among-many
    sizes: 65
    source: '2.0 in [<<#{i}<|>, >>]'
    value: true
    note: A long list was made a set of spellings.
