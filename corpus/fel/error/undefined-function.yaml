section: Semantics 3.10.1 Definition Errors
level: must
rule: A call of a name that is no built-in function is a definition error.
ruling: FEL-R20
cases:
  - {name: no-arguments, source: 'nothing()', error: static}
  - {name: with-arguments, source: 'nothing(1, 2)', error: static}
  - {name: null-argument, source: 'nothing(null)', error: static}
  - {name: capitals, source: 'ABS(1)', error: static}
  - {name: lower-case, source: "startswith('a', 'a')", error: static}
  - {name: prefix-of-a-built-in, source: 'su([1])', error: static}
  - {name: a-binding-is-no-function, source: 'let f = 1 in f(2)', error: static}
