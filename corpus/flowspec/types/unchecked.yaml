section: Types
level: must
ruling: FLOWSPEC-R13.examples
rule: >-
  `name` and `string` mix, and a constructor needs no declaration. An ill-typed program is refused, or runs as if it had
  no annotations.
cases:
  - {name: name-and-string-mix, module: 'functions same(a: name, b: string) = a == b', expr: 'same("a", "a")', value: true}
  - name: argument-of-another-type
    module: 'functions f(x: int) = x'
    expr: 'f("a")'
    gives: '"a"'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: unknown-type
    module: 'functions f(x: Nowhere[a]) = x'
    expr: 'f(1)'
    value: 1
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: unknown-type-in-a-datatype
    module: 'types T = | A(Nowhere)'
    expr: 'A(1)'
    gives: 'A(1)'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: constructor-with-another-count
    module: 'types T = | A(int)'
    expr: 'A(1, 2)'
    gives: 'A(1, 2)'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: constructor-in-two-types
    module: 'types T = | A() U = | A()'
    expr: 'A()'
    gives: 'A()'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: lattice-value-outside-its-type
    module: 'lattices L where type = Nowhere top = true bottom = false lub(a, b) = a || b'
    expr: 'L.top'
    value: true
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: mixed-set
    expr: '{1, "a", true}'
    gives: '{1, "a", true}'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: branches-of-two-kinds
    expr: 'if true then 1 else "a"'
    value: 1
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: wrong-kind-in-unused-code
    module: 'functions f(x: int) = 1 + true'
    expr: '1'
    value: 1
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: pattern-of-another-type
    module: 'functions f(x: int) = match x with | A() => 1 | _ => 2'
    expr: 'f(1)'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: unused-parameter-of-another-type
    module: 'functions f(x: int) = !x'
    expr: '1'
    value: 1
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - {name: undeclared-constructor, module: 'types T = | A()', expr: 'match B(1) with | B(n) => n', value: 1}
