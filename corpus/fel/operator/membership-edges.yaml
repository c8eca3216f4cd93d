section: Semantics 3.3 Operators
level: must
rule: Membership compares with `=`. What it makes of null, of other types and of an array on its left is open.
ruling: FEL-R27.mismatch
defaults:
  diagnostics: false
  readings: {propagates: {value: null, diagnostics: false}}
  in_edition: {'2026-05': {readings: {}}}
cases:
  - name: null-right
    source: '1 in null'
    value: null
    ruling: FEL-R27.null-right
    readings: {type-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: null}}
  - name: not-in-null-right
    source: '1 not in null'
    value: null
    ruling: FEL-R27.null-right
    readings: {type-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: null}}
  - name: both-null
    source: 'null in null'
    value: null
    ruling: FEL-R27.null-right
    readings: {type-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: null}}
  - name: null-left
    source: 'null in [1]'
    value: false
    ruling: FEL-R27.null-left
    in_edition: {'2026-05': {value: false, readings: {propagates: {value: null, diagnostics: false}}}}
  - name: not-in-null-left
    source: 'null not in [1]'
    value: true
    ruling: FEL-R27.null-left
    in_edition: {'2026-05': {value: true, readings: {propagates: {value: null, diagnostics: false}}}}
  - name: null-finds-null
    source: 'null in [1, null]'
    value: true
    ruling: FEL-R27.null-left
    in_edition: {'2026-05': {value: true, readings: {propagates: {value: null, diagnostics: false}}}}
  - name: null-in-empty
    source: 'null in []'
    value: false
    ruling: FEL-R27.null-left
    in_edition: {'2026-05': {value: false, readings: {propagates: {value: null, diagnostics: false}}}}
  - name: null-element-is-passed
    source: '2 in [null, 2]'
    value: true
    ruling: []
    readings: {}
    in_edition: {'2026-05': {value: true}}
  - name: match-before-a-mismatch
    source: '1 in $xs'
    input: {data: {xs: [1, a]}}
    value: true
    readings: {checked-first: {value: null, diagnostics: true}}
  - name: mismatch-before-a-match
    source: '1 in $xs'
    input: {data: {xs: [a, 1]}}
    value: null
    diagnostics: true
    readings: {goes-on: {value: true, diagnostics: true}}
  - name: array-on-the-left
    source: '[1] in [[1]]'
    value: null
    diagnostics: true
    ruling: FEL-R27.whole-left
    readings:
      sought-whole: {value: true, diagnostics: false}
      broadcast:
        one_of:
          - {value: [null], diagnostics: true}
          - {value: [false], diagnostics: true}
          - {value: [[true]], diagnostics: false}
  - name: array-on-the-left-of-empty
    source: '[1] not in []'
    value: null
    diagnostics: true
    ruling: FEL-R27.whole-left
    readings: {sought-whole: {value: true, diagnostics: false}, broadcast: {value: [true], diagnostics: false}}
  - name: mismatch-fails-the-operator
    source: "2 in ['a']"
    value: null
    diagnostics: true
    readings: {goes-on: {value: false, diagnostics: true}}
  - name: mismatch-is-not-negated
    source: "'a' not in [2]"
    value: null
    diagnostics: true
    readings: {goes-on: {value: true, diagnostics: true}}
    note: The failed test was negated into true.
  - name: mismatch-fails-selected
    source: "selected([true], 'a')"
    value: null
    diagnostics: true
    readings: {goes-on: {value: false, diagnostics: true}}
  - name: array-among-scalars
    source: '[1, 3] in [1, 2]'
    value: null
    diagnostics: true
    ruling: FEL-R27.whole-left
    readings: {sought-whole: {value: false, diagnostics: true}, broadcast: {value: [true, false], diagnostics: false}}
  - name: object-on-the-left
    source: '{a: 1} in [{a: 2}, {a: 1}]'
    value: true
    ruling: FEL-R27.whole-left
    readings: {scalars-only: {value: null, diagnostics: true}}
  - name: object-is-absent
    source: '{a: 1} in [{a: 2}]'
    value: false
    ruling: FEL-R27.whole-left
    readings: {scalars-only: {value: null, diagnostics: true}}
  - name: null-element-is-no-match
    source: '2 not in [null, 1]'
    value: true
    ruling: []
    readings: {}
    in_edition: {'2026-05': {value: true}}
