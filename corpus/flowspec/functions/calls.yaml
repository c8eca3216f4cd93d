section: Functions and Lattice Operations
level: must
ruling: FLOWSPEC-R16.scope
rule: A call binds the arguments to the parameters in order, and gives the value of the body.
defaults:
  prelude: |
    functions
      twice(a: int) = a * 2
      minus(a: int, b: int) = a - b
      reversed(a: int, b: int, c: int) = (c, b, a)
      swapped(a: int, b: int) = minus(b, a)
      after(a: int) = twice(1) + a
cases:
  - {name: one-argument, expr: 'twice(4)', value: 8}
  - {name: arguments-in-order, expr: 'minus(7, 2)', value: 5}
  - {name: three-arguments, expr: 'reversed(1, 2, 3)', gives: '(3, 2, 1)'}
  - {name: argument-is-an-expression, expr: 'twice(1 + 2)', value: 6}
  - {name: call-as-an-argument, expr: 'minus(twice(5), minus(4, 1))', value: 7}
  - {name: calls-as-operands, expr: 'twice(1) + twice(2)', value: 6}
  - {name: calls-an-earlier-function, expr: 'swapped(7, 2)', value: -5, note: Binds a parameter before it evaluates the next argument}
  - {name: parameter-survives-a-call, expr: 'after(5)', value: 7, note: Keeps all variables in one table}
  - {name: trailing-comma, expr: 'twice(1,)', accepted: false}
  - {name: no-comma, expr: 'minus(1 2)', accepted: false}
  - {name: unclosed, expr: 'twice(1', accepted: false}
  - {name: call-of-a-call, expr: 'twice(1)(2)', accepted: false}
  - {name: named-like-a-host-member, module: 'functions toString(valueOf: int) = valueOf + 1', expr: 'toString(4)', value: 5}
  - {name: same-function-other-argument, expr: '(twice(0), twice(3), twice(0))', gives: '(0, 6, 0)'}
  - name: many-parameters
    sizes: [33, 65, 256]
    module: 'functions pick(<<x#{i}: int<|>, >>) = (x1, x#{n-1}, x#{n})'
    expr: 'pick(<<#{i}<|>, >>)'
    gives: '(1, #{n-1}, #{n})'
  - name: many-functions
    sizes: [65, 1001]
    module: 'functions <<f#{i}(x: int) = x + #{i} >>'
    expr: '(f1(0), f#{n}(0))'
    gives: '(1, #{n})'
  - {name: same-argument-other-function, expr: '(twice(3), after(3))', gives: '(6, 5)', note: Remembers results by their arguments alone}
  - {name: calls-one-after-another, sizes: 300, expr: '{<<twice(1)<|>, >>}', gives: '{2}', note: Never lowers its count of open calls}
