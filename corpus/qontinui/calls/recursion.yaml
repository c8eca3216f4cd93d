section: Expression Types, Method Call Expression
level: open
ruling: QONTINUI-R39
rule: >-
  Functions may call themselves and each other. A hundred active calls and a hundred levels of JSON work; past its
  bound an implementation reports a limit.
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
  - name: finished-calls-do-not-count
    program: 'integer f(integer n) { if n == 0 { return 1 } return f(n - 1) + f(n - 1) }'
    returns: integer
    body: 'return f(10)'
    value: 1024
  - {name: endless, body: 'main()', error: limit}
  - name: hundred-levels
    returns: array
    body: 'return [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]'
    accepted: true
