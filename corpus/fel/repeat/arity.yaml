section: Semantics 3.5.9 Repeat Navigation Functions
level: must
rule: Calling a navigation function with an argument is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    rule: A navigation function ignores one argument, and a second is an error.
    ruling: FEL-R39.signatures
defaults:
  input: {data: {rows: [{v: 1}]}, repeat: [{path: rows, index: 1}]}
  in_edition: {'2026-05': {diagnostics: false}}
cases:
  - {name: prev-too-many, source: 'prev(1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: next-too-many, source: 'next(1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: parent-too-many, source: 'parent(1)', error: static, in_edition: {'2026-05': {value: null}}}
  - name: argument-is-ignored
    source: "[prev('w'), next('w')]"
    input: {data: {rows: [{v: 1}, {v: 2}, {v: 3}]}, repeat: [{path: rows, index: 2}]}
    value: [{v: 1}, {v: 3}]
    edition: '2026-05'
  - name: prev-of-two
    source: "prev('v', 'v')"
    value: null
    diagnostics: true
    ruling: FEL-R20.arity
    readings: {static-error: {error: static}}
    edition: '2026-05'
  - name: next-of-two
    source: "next('v', 'v')"
    value: null
    diagnostics: true
    ruling: FEL-R20.arity
    readings: {static-error: {error: static}}
    edition: '2026-05'
  - name: parent-of-two
    source: "parent('v', 'v')"
    value: null
    diagnostics: true
    ruling: FEL-R20.arity
    readings: {static-error: {error: static}}
    edition: '2026-05'
