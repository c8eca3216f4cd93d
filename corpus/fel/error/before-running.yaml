section: Semantics 3.10.1 Definition Errors
level: must
rule: Definition errors are found before anything runs, so also in a part that would never be evaluated.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    section: Ratified 8 Diagnostic Wire Shape
    rule: An unknown function that is never reached changes nothing, and one that is reached is null with a diagnostic.
cases:
  - {name: after-and, source: 'false and nothing()', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: after-or, source: 'true or nothing()', error: static, in_edition: {'2026-05': {value: true}}}
  - name: before-and
    source: 'nothing() and false'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - {name: after-coalescing, source: '1 ?? nothing()', error: static, in_edition: {'2026-05': {value: 1}}}
  - name: ternary-condition
    source: 'nothing() ? 1 : 2'
    error: static
    in_edition: {'2026-05': {value: null, diagnostics: true}}
  - {name: ternary-then, source: 'false ? nothing() : 1', error: static, in_edition: {'2026-05': {value: 1}}}
  - {name: ternary-else, source: 'true ? 1 : nothing()', error: static, in_edition: {'2026-05': {value: 1}}}
  - {name: keyword-then, source: 'if false then nothing() else 1', error: static, in_edition: {'2026-05': {value: 1}}}
  - {name: keyword-else, source: 'if true then 1 else nothing()', error: static, in_edition: {'2026-05': {value: 1}}}
  - {name: if-call, source: 'if(true, 1, nothing())', error: static, in_edition: {'2026-05': {value: 1}}}
  - name: predicate-of-an-empty-array
    source: 'some([], nothing())'
    error: static
    in_edition: {'2026-05': {value: false}}
  - name: let-value
    source: 'let n = nothing() in 1'
    error: static
    in_edition: {'2026-05': {value: 1, tolerates: [FEL-R21.eager]}}
  - {name: let-body, source: 'let n = 1 in false and nothing()', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: array-element, source: 'false and [1, nothing()]', error: static, in_edition: {'2026-05': {value: false}}}
  - name: object-value
    source: 'false and {a: 1, b: nothing()}'
    error: static
    in_edition: {'2026-05': {value: false}}
  - {name: under-a-step, source: 'false and nothing().a', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: under-not, source: 'false and not nothing()', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: under-minus, source: 'false and -nothing()', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: last-of-a-sum, source: 'false and 1 + 2 + nothing()', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: right-of-in, source: 'false and 1 in nothing()', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: left-of-in, source: 'false and nothing() not in [1]', error: static, in_edition: {'2026-05': {value: false}}}
  - {name: argument, source: 'false and abs(nothing())', error: static, in_edition: {'2026-05': {value: false}}}
  - name: arity
    source: 'false and abs()'
    error: static
    in_edition:
      '2026-05': {value: false, diagnostics: false, readings: {static-error: {error: static}}, ruling: FEL-R20.arity}
  - {name: field, source: 'false and $b', input: {fields: [a]}, error: static}
  - {name: field-in-a-predicate, source: 'some([], $b)', input: {fields: [a]}, error: static}
  - {name: field-in-a-state-query, source: 'valid($b)', input: {fields: [a]}, error: static}
  - name: instance
    source: "false and @instance('last').a"
    error: static
    ruling: FEL-R36.reference
    in_edition: {'2026-05': {value: false, diagnostics: false, readings: {error: {error: static}}}}
  - {name: navigation, source: 'false and prev().a', error: static, in_edition: {'2026-05': {value: false}}}
