section: Semantics 3.3 Operators
level: open
rule: A null array gives null. Otherwise the elements are tried in order until one matches or is of another type.
ruling: FEL-R27
defaults:
  diagnostics: false
cases:
  - {name: null-right, source: '1 in null', value: null}
  - {name: not-in-null-right, source: '1 not in null', value: null}
  - {name: both-null, source: 'null in null', value: null}
  - {name: null-left, source: 'null in [1]', value: false}
  - {name: not-in-null-left, source: 'null not in [1]', value: true}
  - {name: null-finds-null, source: 'null in [1, null]', value: true}
  - {name: null-in-empty, source: 'null in []', value: false}
  - {name: null-element-is-passed, source: '2 in [null, 2]', value: true}
  - {name: match-before-a-mismatch, source: '1 in $xs', input: {data: {xs: [1, a]}}, value: true}
  - {name: mismatch-before-a-match, source: '1 in $xs', input: {data: {xs: [a, 1]}}, value: null, diagnostics: true}
  - {name: array-on-the-left, source: '[1] in [[1]]', value: null, diagnostics: true}
  - {name: array-on-the-left-of-empty, source: '[1] not in []', value: null, diagnostics: true}
  - {name: mismatch-fails-the-operator, source: "2 in ['a']", value: null, diagnostics: true}
  - name: mismatch-is-not-negated
    source: "'a' not in [2]"
    value: null
    diagnostics: true
    note: The failed test was negated into true.
  - {name: mismatch-fails-selected, source: "selected([true], 'a')", value: null, diagnostics: true}
