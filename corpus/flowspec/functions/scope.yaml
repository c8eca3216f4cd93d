section: Functions
level: open
ruling: FLOWSPEC-R16
rule: Scope is lexical, definitions may come in any order and recurse, calls are eager, and functions are not values.
cases:
  - {name: no-parameters, expr: 'seven()', module: 'functions seven() = 7', value: 7, ruling: FLOWSPEC-R12}
  - {name: later-function, expr: 'f(1)', module: 'functions f(x: int) = g(x)  g(x: int) = x + 1', value: 2}
  - name: recursion
    expr: 'fact(20)'
    module: 'functions fact(n: int) = if n == 0 then 1 else fact(n - 1) * n'
    value: 2432902008176640000
  - name: mutual-recursion
    expr: 'even(7)'
    module: |
      functions
        even(n: int) = if n == 0 then true else odd(n - 1)
        odd(n: int) = if n == 0 then false else even(n - 1)
    value: false
  - name: recursion-over-a-term
    expr: 'size(N(N(L(), L()), L()))'
    module: 'functions size(t: T) = match t with | L() => 1 | N(a, b) => size(a) + size(b) + 1'
    value: 5
  - {name: fifty-calls-deep, expr: 'sum(50)', module: 'functions sum(n: int) = if n == 0 then 0 else n + sum(n - 1)', value: 1275}
  - {name: runaway-recursion, expr: 'f(1)', module: 'functions f(x: int) = 1 + f(x)', error: limit}
  - {name: unused-argument-is-evaluated, expr: 'f(1 / 0)', module: 'functions f(x: int) = 1', error: runtime}
  - {name: unused-function-is-not, expr: '1', module: 'functions f() = 1 / 0', value: 1}
  - {name: callee-does-not-see-the-caller, expr: 'f(1)', module: 'functions f(x: int) = g(1)  g(y: int) = x', error: static}
  - {name: function-is-no-value, expr: 'f', module: 'functions f() = 1', error: static}
  - {name: variable-is-no-function, expr: 'match 1 with | f => f(1)', error: static}
  - {name: variable-named-like-a-function, expr: 'f(2)', module: 'functions f(f: int) = f', value: 2}
  - {name: arm-shadows-a-parameter, expr: 'f(1)', module: 'functions f(x: int) = match 2 with | x => x', value: 2}
  - {name: shadow-ends-with-the-arm, expr: 'f(1)', module: 'functions f(x: int) = (match 2 with | x => x, x)', gives: '(2, 1)'}
  - name: failed-arm-binds-nothing
    expr: 'f(1)'
    module: 'functions f(x: int) = match (2, A()) with | (x, B()) => 0 | _ => x'
    value: 1
    note: A half-matched pattern leaks
  - {name: subject-sees-the-outer-variable, expr: 'f(1)', module: 'functions f(x: int) = match x + 1 with | x => x', value: 2}
  - name: generator-shadows-a-parameter
    expr: 'f(1)'
    module: 'functions f(x: int) = ({x | x <- {5}}, x)'
    gives: '({5}, 1)'
    note: The loop variable leaks
  - {name: source-sees-the-outer-variable, expr: 'f({1, 2})', module: 'functions f(x: Set[int]) = {x + 1 | x <- x}', gives: '{2, 3}'}
  - {name: later-generator-shadows-an-earlier, expr: '{x | x <- {{1}, {2, 3}}, x <- x}', gives: '{1, 2, 3}'}
  - {name: inner-arm-sees-the-outer, expr: 'match 7 with | a => match 2 with | b => a - b', value: 5}
  - {name: pattern-variable-does-not-compare, expr: 'match 1 with | a => match 2 with | a => a | _ => 0', value: 2}
  - {name: zero-shadows-too, expr: 'f(1)', module: 'functions f(x: int) = match 0 with | x => x', value: 0}
