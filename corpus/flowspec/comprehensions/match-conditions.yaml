section: Sets and Maps
level: must
ruling: FLOWSPEC-R24.condition
rule: A condition may be a `match` whose arms have no bodies. It is true when some arm fits.
cases:
  - {name: one-arm, expr: '{x | x <- {A(1), B(2)}, match x with | A(_)}', gives: '{A(1)}'}
  - {name: any-of-three-arms, expr: '{x | x <- {A(), B(), C(), D()}, match x with | A() | B() | D()}', gives: '{A(), B(), D()}'}
  - {name: no-arm-fits, expr: '{x | x <- {A()}, match x with | B()}', gives: '{}'}
  - {name: wildcard, expr: '{x | x <- {1, 2}, match x with | _}', gives: '{1, 2}'}
  - {name: then-another-condition, expr: '{x | x <- {A(1), A(2), B(1)}, match x with | A(_), x != A(1)}', gives: '{A(2)}'}
  - {name: on-map-values, expr: '{k |-> v | (k |-> v) <- {1 |-> A(), 2 |-> B()}, match v with | B()}', gives: '{2 |-> B()}'}
  - {name: computed-subject, expr: '{x | x <- {A(), B()}, match (x, x) with | (A(), _)}', gives: '{A()}'}
  - {name: with-bodies-is-an-expression, expr: '{x | x <- {A(), B()}, match x with | A() => false | _ => true}', gives: '{B()}'}
  - {name: no-arms, expr: '{x | x <- s, match x with}', accepted: false}
  - name: outside-a-comprehension
    expr: 'match A() with | A()'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R24.elsewhere
    readings: {any-boolean: {value: true}}
  - name: as-a-member
    expr: '{match A() with | A()}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R24.elsewhere
    readings: {any-boolean: {gives: '{true}'}}
  - name: under-not
    expr: '{x | x <- {A()}, !match x with | A()}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R24.elsewhere
    readings: {any-boolean: {gives: '{}'}}
  - name: before-and
    expr: '{x | x <- {A()}, match x with | A() && true}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R24.elsewhere
    readings: {any-boolean: {gives: '{A()}'}}
  - name: in-brackets
    expr: '{x | x <- s, (match x with | A())}'
    accepted: false
    level: open
    ruling: FLOWSPEC-R24.elsewhere
    readings: {later: {accepted: true}}
  - {name: body-then-none, expr: '{x | x <- {A()}, match x with | A() => true | B()}', error: [syntax, static, runtime]}
  - {name: none-then-a-body, expr: '{x | x <- {A()}, match x with | A() | B() => true}', error: [syntax, static, runtime]}
  - name: binds-nothing-for-the-head
    expr: '{n | x <- {A(1)}, match x with | A(n)}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R24.bindings
    readings: {binds: {gives: '{1}'}}
    tolerates: [FLOWSPEC-R14.unknown-variable]
  - name: does-not-shadow
    expr: '{n | n <- {1}, match A(5) with | A(n)}'
    gives: '{1}'
    ruling: FLOWSPEC-R24.bindings
    readings: {binds: {gives: '{5}'}}
  - name: elsewhere-is-a-syntax-error
    expr: 'match x with | A()'
    accepted: false
    level: open
    ruling: FLOWSPEC-R24.elsewhere
    readings: {later: {accepted: true}}
  - name: thirty-unclosed
    sizes: 30
    expr: '<<{1 | match >>'
    one_of: [{accepted: false}, {error: limit}]
    note: Reads each subject twice, with and without bodies
