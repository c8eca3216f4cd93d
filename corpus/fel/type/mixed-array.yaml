section: Semantics 3.4.2 Compound Type
level: open
rule: >-
  Scalar literals of two types are refused before running, and any other mix is an evaluation error. Null fits every
  type, and input is not checked.
ruling: FEL-R16
cases:
  - {name: two-literals, source: "['a', 2]", error: static}
  - {name: boolean-and-date, source: '[true, @2031-04-17]', error: static}
  - {name: in-a-dead-branch, source: "if(true, 1, count([1, 'a']))", error: static}
  - {name: null-between, source: "[1, null, 'a']", error: static}
  - {name: computed-between, source: "[1, $a, 'a']", error: static}
  - {name: nested, source: "[[1, 'a']]", error: static}
  - {name: literal-and-field, source: '[1, $a]', input: {data: {a: x}}, value: null, diagnostics: true}
  - {name: null-first-then-computed, source: "[null, 1 + 1, 'a' & 'b']", value: null, diagnostics: true}
  - {name: scalar-and-array, source: '[1, [1]]', value: null, diagnostics: true}
  - {name: array-and-object, source: '[[], {}]', value: null, diagnostics: true}
  - {name: number-and-money, source: "[1, money(1, 'EUR')]", value: null, diagnostics: true}
  - {name: null-fits, source: "[null, 'a', null]", value: [null, 'a', null], diagnostics: false, level: must}
  - {name: input-is-unchecked, source: '$xs', input: {data: {xs: [1, a]}}, value: [1, 'a'], diagnostics: false}
