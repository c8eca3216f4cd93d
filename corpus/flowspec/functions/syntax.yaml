section: Functions
level: must
ruling: FLOWSPEC-R12.plain
rule: >-
  A function is a name, typed parameters in brackets, `=` and an expression.
cases:
  - {name: three-parameters, module: 'functions f(a: int, b: int, c: int) = a', accepted: true}
  - {name: three-functions, module: 'functions f(a: int) = a g(a: int) = a h(a: int) = a', accepted: true}
  - {name: untyped-parameter, module: 'functions f(a) = a', accepted: false}
  - {name: second-parameter-untyped, module: 'functions f(a: int, b) = a', accepted: false}
  - name: literal-square-brackets
    module: 'functions f([a: int]) = a'
    accepted: false
    level: open
    ruling: FLOWSPEC-R12.square-brackets
    readings: {accepted: {accepted: true}}
  - {name: trailing-comma, module: 'functions f(a: int,) = a', accepted: false}
  - {name: no-comma, module: 'functions f(a: int b: int) = a', accepted: false}
  - {name: no-colon, module: 'functions f(a int) = a', accepted: false}
  - {name: pattern-for-a-parameter, module: 'functions f(A(a): T) = a', accepted: false}
  - name: no-brackets
    module: 'functions f = 1'
    accepted: false
    level: open
    ruling: FLOWSPEC-R12.no-parameters
    readings: {bare: {accepted: true}}
  - {name: result-type, module: 'functions f(a: int): int = a', accepted: false}
  - {name: no-equals, module: 'functions f(a: int) a', accepted: false}
  - {name: no-body, module: 'functions f(a: int) =', accepted: false}
  - {name: two-bodies, module: 'functions f(a: int) = 1 2', accepted: false}
  - name: square-brackets-are-called
    module: 'functions f([a: int]) = a + 1'
    expr: 'f(1)'
    error: syntax
    ruling: FLOWSPEC-R12.square-brackets
    readings: {accepted: {value: 2}}
