section: Semantics 3.10.2 Evaluation Errors
level: open
rule: An error makes only its own operator, call or element null, and evaluation goes on.
ruling: FEL-R19
defaults:
  diagnostics: true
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
  - {name: paired-elements, source: '[6, 6] / [0, 2]', value: [null, 3]}
  - {name: broadcast, source: "[1, 2] + 'a'", value: [null, null]}
  - {name: predicate, source: 'countWhere([0, 1, 2], 2 / $ >= 1)', value: 2}
  - {name: both-operands-are-evaluated, source: 'null + 1 / 0', value: null}
  - {name: every-argument-is-evaluated, source: 'power(null, 1 / 0)', value: null}
