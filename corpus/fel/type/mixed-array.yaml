section: Semantics 3.4.2 Compound Type
level: must
rule: An array literal of two types is an error, in some phase. Null fits every type, and input is not checked.
ruling: FEL-R16.literal
in_edition:
  '2026-05':
    rule: >-
      An array literal of two types keeps its elements, or is an error. Null fits every type, and input is not checked.
defaults:
  diagnostics: true
  readings: {parse-error: {error: syntax}, static-error: {error: static}}
  in_edition:
    '2026-05': {readings: {refused: {one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]}}}
cases:
  - name: two-literals
    source: "['a', 2]"
    error: static
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: [a, 2], diagnostics: false}}
  - name: boolean-and-date
    source: '[true, @2031-04-17]'
    error: static
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: [true, {$date: '2031-04-17'}], diagnostics: false}}
  - name: in-a-dead-branch
    source: "if(true, 1, count([1, 'a']))"
    error: static
    readings: {parse-error: {error: syntax}, evaluation-error: {value: 1, diagnostics: false}}
    in_edition: {'2026-05': {value: 1, diagnostics: false}}
  - name: null-between
    source: "[1, null, 'a']"
    error: static
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: [1, null, a], diagnostics: false}}
  - name: computed-between
    source: "[1, $a, 'a']"
    error: static
    readings: {parse-error: {error: syntax}, evaluation-error: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: [1, null, a], diagnostics: false}}
  - name: nested
    source: "[[1, 'a']]"
    error: static
    readings:
      parse-error: {error: syntax}
      evaluation-error: {one_of: [{value: null, diagnostics: true}, {value: [null], diagnostics: true}]}
    in_edition:
      '2026-05':
        value: [[1, a]]
        diagnostics: false
        readings:
          refused:
            one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}, {value: [null], diagnostics: true}]
  - name: literal-and-field
    source: '[1, $a]'
    input: {data: {a: x}}
    value: null
    in_edition: {'2026-05': {value: [1, x], diagnostics: false}}
  - name: null-first-then-computed
    source: "[null, 1 + 1, 'a' & 'b']"
    value: null
    in_edition: {'2026-05': {value: [null, 2, ab], diagnostics: false}}
  - name: scalar-and-array
    source: '[1, [1]]'
    value: null
    in_edition: {'2026-05': {value: [1, [1]], diagnostics: false}}
  - name: array-and-object
    source: '[[], {}]'
    value: null
    in_edition: {'2026-05': {value: [[], {}], diagnostics: false}}
  - name: number-and-money
    source: "[1, money(1, 'EUR')]"
    value: null
    in_edition: {'2026-05': {value: [1, {$money: {amount: '1', currency: EUR}}], diagnostics: false}}
  - name: null-fits
    source: "[null, 'a', null]"
    value: [null, 'a', null]
    diagnostics: false
    ruling: FEL-R16.null-and-input
    readings: {}
  - name: input-is-unchecked
    source: '$xs'
    input: {data: {xs: [1, a]}}
    value: [1, 'a']
    diagnostics: false
    ruling: FEL-R16.null-and-input
    readings: {}
  - name: last-of-many
    sizes: 256
    source: "count([<<1, >>'a'])"
    error: static
    readings:
      parse-error: {error: syntax}
      evaluation-error: {one_of: [{value: null, diagnostics: true}, {value: 0, diagnostics: true}]}
    in_edition:
      '2026-05':
        value: '#{n+1}'
        diagnostics: false
        readings:
          refused:
            one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}, {value: 0, diagnostics: true}]
