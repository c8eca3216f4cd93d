section: Expression Types, Method Call Expression
level: must
ruling: QONTINUI-R39.recursion
rule: >-
  Functions may call themselves and each other. Past its bound an implementation reports an error, and does not crash.
cases:
  - name: factorial
    program: 'integer f(integer n) { if n == 0 { return 1 } return f(n - 1) * n }'
    returns: integer
    body: 'return f(5)'
    value: 120
  - name: mutual
    program: 'boolean even(integer n) { return (n == 0) || odd(n - 1) } boolean odd(integer n) { return (n != 0) && even(n - 1) }'
    returns: boolean
    body: 'return even(7)'
    value: false
  - name: own-locals
    program: 'void f(integer n) { integer x = n; if n > 0 { f(n - 1) } ui.log(x) }'
    body: 'f(2)'
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(0); ui.log(1); ui.log(2)'
  - name: hundred-calls
    program: 'integer f(integer n) { if n == 1 { return 1 } return f(n - 1) + 1 }'
    returns: integer
    body: 'return f(99)'
    value: 99
    ruling: QONTINUI-R39.depth
    readings: {lower: {error: [limit, syntax, static, runtime]}}
  - name: finished-calls-do-not-count
    program: 'integer f(integer n) { if n == 0 { return 1 } return f(n - 1) + f(n - 1) }'
    returns: integer
    body: 'return f(10)'
    value: 1024
  - {name: endless, body: 'main()', error: [limit, static, runtime], tolerates: [QONTINUI-R39.depth]}
  - name: hundred-levels
    sizes: 94
    returns: array
    body: 'return <<[>><<]>>'
    accepted: true
    ruling: QONTINUI-R39.depth
    readings: {lower: {error: [limit, syntax]}}
  - name: parameter-after-the-call
    program: 'integer f(integer n) { if n == 0 { return 0 } return f(n - 1) + n }'
    returns: integer
    body: 'return f(30)'
    value: 465
  - name: loop-around-the-call
    program: 'void f(integer n) { for x in [1, 2] { if n > 0 { f(n - 1) } ui.log(n, x) } }'
    body: 'f(1)'
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(0, 1); ui.log(0, 2); ui.log(1, 1); ui.log(0, 1); ui.log(0, 2); ui.log(1, 2)'
  - name: deep
    sizes: [257, 1001, 100000]
    program: 'integer f(integer n) { if n == 0 { return 0 } return f(n - 1) + 1 }'
    returns: integer
    body: 'return f(#{n})'
    one_of: [{value: '#{n}'}, {error: [limit, runtime]}]
    tolerates: [QONTINUI-R39.depth]
  - name: failing-deep-down
    sizes: 30
    program: 'integer f(integer n) { if n == 0 { return 1 % n } return f(n - 1) }'
    returns: integer
    body: 'return f(#{n})'
    error: runtime
    note: a count of active calls that an error leaves raised for the next request
