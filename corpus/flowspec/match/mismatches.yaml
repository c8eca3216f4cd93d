section: Match
level: must
ruling: FLOWSPEC-R20
rule: A pattern of another kind, constructor or length just fails. It is an error when every arm fails.
cases:
  - {name: no-arm-fits, expr: 'match C() with | A() => 1 | B() => 2', error: [syntax, static, runtime]}
  - name: fewer-arguments
    expr: 'match A(1, 2) with | A(x) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    note: Zips without comparing lengths
  - name: more-arguments
    expr: 'match A(1) with | A(x, y) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: no-arguments
    expr: 'match A(1) with | A() => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: shorter-tuple
    expr: 'match (1, 2, 3) with | (x, y) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: longer-tuple
    expr: 'match (1, 2) with | (x, y, z) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: tuple-on-a-constructor
    expr: 'match A(1, 2) with | (x, y) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: constructor-on-a-tuple
    expr: 'match (1, 2) with | A(x, y) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: constructor-on-an-integer
    expr: 'match 1 with | Int(x) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: constructor-on-its-name
    expr: 'match "A" with | A() => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: constructor-on-true
    expr: 'match true with | True() => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    premises: [FLOWSPEC-R19.kinds]
  - name: tuple-on-a-string
    expr: 'match "ab" with | (x, y) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    note: Unpacks any sequence
  - name: tuple-on-a-set
    expr: 'match {1, 2} with | (x, y) => 1 | _ => 2'
    value: 2
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: nil-on-the-empty-set
    expr: 'match {} with | Nil() => 1 | () => 2 | _ => 3'
    value: 3
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - {name: cons-on-a-built-term, expr: 'match Cons(1, Nil()) with | Cons(h, Nil()) => h', value: 1}
  - name: brackets-group-a-pattern
    expr: 'match A(4) with | ((A((x)))) => x | _ => 0'
    value: 4
    ruling: FLOWSPEC-R8.pattern-brackets
    readings: {tuple: {value: 0}, refused: {error: [syntax, static, runtime]}}
  - name: subject-is-evaluated
    expr: 'match 1 / 0 with | _ => 1'
    error: [static, runtime]
    ruling: FLOWSPEC-R16.unused-argument
    readings: {lazy: {value: 1}}
  - name: no-arm-fits-inside-a-set
    expr: '{(match x with | A() => 1) | x <- {A(), B()}}'
    error: [syntax, static, runtime]
    note: Skips the member
  - {name: one-arm-fits, expr: 'match B() with | A() => 1 | B() => 2 | _ => 3', value: 2}
