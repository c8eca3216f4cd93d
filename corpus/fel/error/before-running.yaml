section: Semantics 3.10.1 Definition Errors
level: must
rule: Definition errors are found before anything runs, so also in a part that would never be evaluated.
ruling: FEL-R20
cases:
  - {name: after-and, source: 'false and nothing()', error: static}
  - {name: after-or, source: 'true or nothing()', error: static}
  - {name: before-and, source: 'nothing() and false', error: static}
  - {name: after-coalescing, source: '1 ?? nothing()', error: static}
  - {name: ternary-condition, source: 'nothing() ? 1 : 2', error: static}
  - {name: ternary-then, source: 'false ? nothing() : 1', error: static}
  - {name: ternary-else, source: 'true ? 1 : nothing()', error: static}
  - {name: keyword-then, source: 'if false then nothing() else 1', error: static}
  - {name: keyword-else, source: 'if true then 1 else nothing()', error: static}
  - {name: if-call, source: 'if(true, 1, nothing())', error: static}
  - {name: predicate-of-an-empty-array, source: 'some([], nothing())', error: static}
  - {name: let-value, source: 'let n = nothing() in 1', error: static}
  - {name: let-body, source: 'let n = 1 in false and nothing()', error: static}
  - {name: array-element, source: 'false and [1, nothing()]', error: static}
  - {name: object-value, source: 'false and {a: 1, b: nothing()}', error: static}
  - {name: under-a-step, source: 'false and nothing().a', error: static}
  - {name: under-not, source: 'false and not nothing()', error: static}
  - {name: under-minus, source: 'false and -nothing()', error: static}
  - {name: last-of-a-sum, source: 'false and 1 + 2 + nothing()', error: static}
  - {name: right-of-in, source: 'false and 1 in nothing()', error: static}
  - {name: left-of-in, source: 'false and nothing() not in [1]', error: static}
  - {name: argument, source: 'false and abs(nothing())', error: static}
  - {name: arity, source: 'false and abs()', error: static}
  - {name: field, source: 'false and $b', input: {fields: [a]}, error: static}
  - {name: field-in-a-predicate, source: 'some([], $b)', input: {fields: [a]}, error: static}
  - {name: field-in-a-state-query, source: 'valid($b)', input: {fields: [a]}, error: static}
  - {name: instance, source: "false and @instance('last').a", error: static}
  - {name: navigation, source: 'false and prev().a', error: static}
