section: Overview, Design Principles
level: must
rule: A function can call another function of the document, which runs in a scope of its own.
defaults:
  input: {objects: {ui: {log: null, one: 1, two: 2}}}
cases:
  - name: statement
    program: 'void f() { ui.log(2) }'
    body: 'ui.log(1); f(); ui.log(3)'
    value: null
    calls: 'ui.log(1); ui.log(2); ui.log(3)'
  - {name: expression, program: 'integer f() { return 4 }', returns: integer, body: 'return f()', value: 4}
  - name: arguments-by-position
    program: 'integer f(integer b, integer a) { return b - a }'
    returns: integer
    body: 'return f(5, 3)'
    value: 2
  - name: arguments-in-order
    program: 'void f(integer a, integer b) { ui.log(b, a) }'
    body: 'f(ui.one(), ui.two())'
    value: null
    calls: 'ui.one(); ui.two(); ui.log(2, 1)'
  - name: arguments-before-parameters
    program: 'integer f(integer a, integer b) { return a - b }'
    returns: integer
    body: 'integer a = 5; integer b = 3; return f(b, a)'
    value: -2
    note: binding one parameter before the next argument is evaluated
  - name: call-as-an-argument
    program: 'integer f(integer a, integer b) { return a - b }'
    returns: integer
    body: 'return f(9, f(5, 3))'
    value: 7
  - {name: result-dropped, program: 'integer f() { return 1 }', returns: integer, body: 'f(); return 2', value: 2}
  - name: return-ends-only-the-callee
    program: 'void f() { if true { return } ui.log(1) }'
    body: 'f(); ui.log(2)'
    value: null
    calls: 'ui.log(2)'
  - name: locals-are-separate
    program: 'void f() { integer x = 2; x = 3 }'
    returns: integer
    body: 'integer x = 1; f(); return x'
    value: 1
  - name: scopes-end-with-a-return
    program: 'integer f() { integer x = 10; if true { integer x = 20; return x } return 0 }'
    returns: integer
    body: 'integer x = 1; return f() + x'
    value: 21
  - name: called-twice
    program: 'integer f(integer n) { integer x = n * 10; return x }'
    returns: integer
    body: 'return f(1) + f(2)'
    value: 30
  - name: chain
    program: 'integer f(integer n) { return n * 2 } integer g(integer n) { return f(n + 1) + n }'
    returns: integer
    body: 'return g(1)'
    value: 5
  - name: only-what-is-called-runs
    program: 'void f() { ui.log(1) }'
    body: 'ui.log(2)'
    value: null
    calls: 'ui.log(2)'
  - name: entry-by-name
    program: 'integer a() { return 1 } integer b() { return 2 } integer main() { return 3 }'
    input: {function: b}
    value: 2
  - name: falsy-arguments-and-result
    program: 'integer f(boolean b, string s, integer n) { ui.log(b, s); return n }'
    body: 'ui.log(f(false, "", 0))'
    value: null
    calls: 'ui.log(false, ""); ui.log(0)'
    note: a default put in with `or`
  - name: named-like-a-member-of-every-object
    program: 'integer valueOf() { return 4 }'
    returns: integer
    body: 'return valueOf()'
    value: 4
    note: a test for duplicates with JavaScript's `in`
  - name: same-arguments-twice
    program: 'integer f(integer n) { ui.log(n); return n }'
    returns: integer
    body: 'return f(1) + f(1)'
    value: 2
    calls: 'ui.log(1); ui.log(1)'
    note: remembering results
  - name: unused-argument-is-evaluated
    program: 'void f(integer n) { return }'
    body: 'f(ui.one())'
    value: null
    calls: 'ui.one()'
  - name: argument-is-evaluated-once
    program: 'integer f(integer n) { return n + n }'
    returns: integer
    body: 'return f(ui.two())'
    value: 4
    calls: 'ui.two()'
  - {name: result-is-not-kept-for-a-void-caller, program: 'integer f() { return 1 }', body: 'f()', value: null}
  - name: call-in-a-loop-with-its-own-loop
    program: 'integer f() { for x in [5, 6] { return x } return 0 }'
    body: 'for x in [1, 2] { ui.log(f(), x) }'
    value: null
    calls: 'ui.log(5, 1); ui.log(5, 2)'
  - name: result-type-after-a-call
    program: 'string f() { return "a" }'
    returns: integer
    body: 'f(); return ui.one()'
    value: 1
    note: one variable for the type that the running function owes
  - name: null-as-an-argument
    program: 'boolean f(object o) { return o == null }'
    returns: boolean
    body: 'return f(null)'
    value: true
  - name: case-tells-functions-apart
    program: 'integer f() { return 1 } integer F() { return 2 }'
    returns: integer
    body: 'return (f() * 10) + F()'
    value: 12
