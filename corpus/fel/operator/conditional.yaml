section: Semantics 3.3 Operators
level: must
rule: A conditional needs a boolean, and evaluates only the branch that it selects.
defaults:
  diagnostics: false
cases:
  - {name: ternary-true, source: "true ? 'a' : 'b'", value: 'a'}
  - {name: ternary-false, source: "false ? 'a' : 'b'", value: 'b'}
  - {name: ternary-false-branch-value, source: 'true ? 0 : 1', value: 0, note: It was built from the host's and and or.}
  - {name: ternary-skips-else, source: 'true ? 1 : 1 / 0', value: 1, note: Eager evaluation leaves a diagnostic.}
  - {name: ternary-skips-then, source: 'false ? 1 / 0 : 2', value: 2}
  - {name: ternary-error-in-the-chosen-branch, source: 'false ? 1 : 1 / 0', value: null, diagnostics: true}
  - {name: ternary-number, source: "1 ? 'a' : 'b'", value: null, diagnostics: true, note: Truthiness.}
  - {name: ternary-zero, source: "0 ? 'a' : 'b'", value: null, diagnostics: true}
  - {name: ternary-string, source: "'true' ? 'a' : 'b'", value: null, diagnostics: true}
  - {name: ternary-array, source: "[true] ? 'a' : 'b'", value: null, diagnostics: true}
  - {name: keyword-true, source: "if 1 < 2 then 'a' else 'b'", value: 'a'}
  - {name: keyword-false, source: "if 1 > 2 then 'a' else 'b'", value: 'b'}
  - {name: keyword-parenthesised, source: "if (false) then 'a' else 'b'", value: 'b', ruling: FEL-R5}
  - {name: keyword-skips-else, source: 'if true then 1 else 1 / 0', value: 1}
  - {name: keyword-skips-then, source: 'if false then 1 / 0 else 2', value: 2}
  - {name: keyword-number, source: "if 1 then 'a' else 'b'", value: null, diagnostics: true, note: Truthiness.}
  - {name: keyword-blank, source: "if '' then 'a' else 'b'", value: null, diagnostics: true}
  - name: ternary-null
    source: 'null ? 1 : 2'
    value: null
    diagnostics: true
    ruling: FEL-R23
    readings: {propagates: {value: null, diagnostics: false}}
  - name: keyword-null
    source: 'if null then 1 else 2'
    value: null
    diagnostics: true
    ruling: FEL-R23
    readings: {propagates: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true, ruling: []}}
  - name: ternary-absent-field
    source: '$a > 1 ? 1 : 2'
    value: null
    diagnostics: true
    ruling: FEL-R23
    readings: {propagates: {value: null, diagnostics: false}}
  - {name: ternary-branches-of-two-types, source: "true ? 1 : 'a'", value: 1}
