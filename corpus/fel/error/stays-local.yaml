section: Semantics 3.10.2 Evaluation Errors
level: must
rule: An error makes its own operator, call or element null, and evaluation goes on. Or else the whole result is null.
ruling: FEL-R19.reach
in_edition:
  '2026-05':
    section: Ratified 8 Diagnostic Wire Shape
    rule: An error makes its own operator or call null, and evaluation goes on.
defaults:
  diagnostics: true
  readings: {whole-expression: {value: null, diagnostics: true}}
  in_edition: {'2026-05': {readings: {}}}
cases:
  - {name: coalescing, source: '1 / 0 ?? 5', value: 5}
  - {name: coalesce, source: "coalesce(1 + 'a', 5)", value: 5}
  - {name: is-null, source: 'isNull(1 / 0)', value: true}
  - {name: equality, source: '1 / 0 = null', value: true}
  - {name: string-cast, source: "string(number('x'))", value: ''}
  - {name: array-element, source: '[1, 1 / 0, 3]', value: [1, null, 3]}
  - {name: object-value, source: '{a: 1 / 0, b: 2}', value: {a: null, b: 2}}
  - {name: aggregate, source: 'sum([1, 1 / 0, 3])', value: 4}
  - {name: index, source: '[1][2] ?? 5', value: 5}
  - name: paired-elements
    source: '[6, 6] / [0, 2]'
    value: [null, 3]
    ruling: FEL-R19.element
    readings: {whole-array: {value: null, diagnostics: true}}
    tolerates: [FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: []}}
  - name: broadcast
    source: "[1, 2] + 'a'"
    value: [null, null]
    ruling: FEL-R19.element
    readings: {whole-array: {value: null, diagnostics: true}}
    tolerates: [FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: []}}
  - {name: predicate, source: 'countWhere([0, 1, 2], 2 / $ >= 1)', value: 2}
  - name: both-operands-are-evaluated
    source: 'null + 1 / 0'
    value: null
    ruling: FEL-R19.after-null
    readings: {other-way: {value: null, diagnostics: false}}
  - name: every-argument-is-evaluated
    source: "dateAdd(null, 1 / 0, 'days')"
    value: null
    ruling: FEL-R19.after-null
    readings: {other-way: {value: null, diagnostics: false}}
  - {name: good-after-many-failures, sizes: [33, 256, 1001], source: 'sum([<<1 / 0, >>7])', value: 7}
  - name: good-call-after-many-failed
    sizes: 300
    source: "sum([<<abs('a'), >>abs(-7)])"
    value: 7
    note: A failed call never gave its depth back.
  - {name: many-failing-predicates, sizes: 300, source: 'countWhere([<<0, >>1], 1 / $ = 1)', value: 1}
  - name: self-returns-after-a-failure
    source: '(countWhere([0], 1 / $ > 0) ?? 0) + $'
    input: {self: 100}
    value: 100
