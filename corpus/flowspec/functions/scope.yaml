section: Functions
level: must
ruling: FLOWSPEC-R16.scope
rule: Scope is lexical, definitions may come in any order and recurse, calls are eager, and functions are not values.
cases:
  - name: no-parameters
    module: 'functions seven() = 7'
    expr: 'seven()'
    value: 7
    ruling: FLOWSPEC-R12.no-parameters
    readings: {refused: {error: syntax}}
  - {name: later-function, module: 'functions f(x: int) = g(x)  g(x: int) = x + 1', expr: 'f(1)', value: 2}
  - {name: recursion, module: 'functions fact(n: int) = if n == 0 then 1 else fact(n - 1) * n', expr: 'fact(12)', value: 479001600}
  - name: mutual-recursion
    module: |
      functions
        even(n: int) = if n == 0 then true else odd(n - 1)
        odd(n: int) = if n == 0 then false else even(n - 1)
    expr: 'even(7)'
    value: false
  - name: recursion-over-a-term
    module: 'functions size(t: term) = match t with | L() => 1 | N(a, b) => size(a) + size(b) + 1'
    expr: 'size(N(N(L(), L()), L()))'
    value: 5
  - {name: fifty-calls-deep, module: 'functions sum(n: int) = if n == 0 then 0 else n + sum(n - 1)', expr: 'sum(50)', value: 1275}
  - {name: runaway-recursion, module: 'functions f(x: int) = 1 + f(x)', expr: 'f(1)', error: [limit, runtime]}
  - name: unused-argument-is-evaluated
    module: 'functions f(x: int) = 1'
    expr: 'f(1 / 0)'
    error: [static, runtime]
    ruling: FLOWSPEC-R16.unused-argument
    readings: {lazy: {value: 1}}
  - {name: unused-function-is-not, module: 'functions f(x: int) = 1 / x + f(x)', expr: '1', value: 1}
  - name: callee-does-not-see-the-caller
    module: 'functions f(x: int) = g(1)  g(y: int) = x'
    expr: 'f(1)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-variable]
  - name: function-is-no-value
    module: 'functions f(x: int) = 1'
    expr: 'f'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-variable]
  - name: variable-is-no-function
    expr: 'match 1 with | f => f(1)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-definition]
  - {name: variable-named-like-a-function, module: 'functions f(f: int) = f', expr: 'f(2)', value: 2}
  - {name: arm-shadows-a-parameter, module: 'functions f(x: int) = match 2 with | x => x', expr: 'f(1)', value: 2}
  - {name: shadow-ends-with-the-arm, module: 'functions f(x: int) = (match 2 with | x => x, x)', expr: 'f(1)', gives: '(2, 1)'}
  - name: failed-arm-binds-nothing
    module: 'functions f(x: int) = match (2, A()) with | (x, B()) => 0 | _ => x'
    expr: 'f(1)'
    value: 1
    note: A half-matched pattern leaks
  - {name: subject-sees-the-outer-variable, module: 'functions f(x: int) = match x + 1 with | x => x', expr: 'f(1)', value: 2}
  - name: generator-shadows-a-parameter
    module: 'functions f(x: int) = ({x | x <- {5}}, x)'
    expr: 'f(1)'
    gives: '({5}, 1)'
    note: The loop variable leaks
  - {name: source-sees-the-outer-variable, expr: 'match {1, 2} with | x => {x + 1 | x <- x}', gives: '{2, 3}'}
  - name: later-generator-shadows-an-earlier
    expr: '{x | x <- {{1}, {2, 3}}, x <- x}'
    gives: '{1, 2, 3}'
    premises: [FLOWSPEC-R23.generators]
  - {name: inner-arm-sees-the-outer, expr: 'match 7 with | a => match 2 with | b => a - b', value: 5}
  - {name: pattern-variable-does-not-compare, expr: 'match 1 with | a => match 2 with | a => a | _ => 0', value: 2}
  - {name: zero-shadows-too, module: 'functions f(x: int) = match 0 with | x => x', expr: 'f(1)', value: 0}
  - name: calls-deep
    sizes: [256, 1001]
    module: 'functions count(n: int) = if n == 0 then 0 else 1 + count(n - 1)'
    expr: 'count(#{n})'
    one_of: [{value: '#{n}'}, {error: [limit, runtime]}]
  - name: recursion-keeps-its-own-variables
    module: 'functions fib(n: int) = if n < 2 then n else match fib(n - 1) with | a => match fib(n - 2) with | b => a + b'
    expr: 'fib(9)'
    value: 34
    note: Keeps one table of variables for each function
  - name: callee-does-not-see-an-arm
    module: 'functions g(y: int) = x'
    expr: 'match 1 with | x => g(2)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R14.unknown-variable]
