section: Semantics 3.3 Operators
level: must
rule: A null that a logical operator reaches is neither true nor false. We make the result null, and skip the rest.
ruling: FEL-R22
in_edition:
  '2026-05':
    section: Ratified 3 Null Propagation
defaults:
  readings: {type-error: {value: null, diagnostics: true}}
  in_edition: {'2026-05': {readings: {}}}
cases:
  - {name: null-and-true, source: 'null and true', value: null, diagnostics: false}
  - name: null-and-false
    source: 'null and false'
    value: null
    diagnostics: false
    readings: {type-error: {value: null, diagnostics: true}, three-valued: {value: false, diagnostics: false}}
    note: SQL gives false.
    in_edition: {'2026-05': {value: null, diagnostics: false}}
  - {name: true-and-null, source: 'true and null', value: null, diagnostics: false}
  - name: null-or-true
    source: 'null or true'
    value: null
    diagnostics: false
    readings: {type-error: {value: null, diagnostics: true}, three-valued: {value: true, diagnostics: false}}
    note: SQL gives true.
    in_edition: {'2026-05': {value: null, diagnostics: false}}
  - {name: null-or-false, source: 'null or false', value: null, diagnostics: false}
  - {name: false-or-null, source: 'false or null', value: null, diagnostics: false}
  - {name: not-null, source: 'not null', value: null, diagnostics: false}
  - name: and-skips-after-null
    source: 'null and 1 / 0 > 1'
    value: null
    diagnostics: false
    readings: {type-error: {value: null, diagnostics: true}, three-valued: {value: null, diagnostics: true}}
    tolerates: [FEL-R19.after-null]
    in_edition:
      '2026-05':
        value: null
        diagnostics: false
        readings: {other-way: {value: null, diagnostics: true}}
        ruling: FEL-R19.after-null
        tolerates: []
  - name: or-skips-after-null
    source: 'null or 1 / 0 > 1'
    value: null
    diagnostics: false
    readings: {type-error: {value: null, diagnostics: true}, three-valued: {value: null, diagnostics: true}}
    tolerates: [FEL-R19.after-null]
    in_edition:
      '2026-05':
        value: null
        diagnostics: false
        readings: {other-way: {value: null, diagnostics: true}}
        ruling: FEL-R19.after-null
        tolerates: []
  - name: null-then-a-wrong-type
    source: 'null and 1'
    value: null
    ruling: []
    readings: {}
    tolerates: [FEL-R22]
    in_edition: {'2026-05': {value: null, tolerates: []}}
  - name: null-runs-down-a-chain
    source: 'false or null or true'
    value: null
    diagnostics: false
    readings: {type-error: {value: null, diagnostics: true}, three-valued: {value: true, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: false}}
