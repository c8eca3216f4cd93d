section: Error Handling, Error Propagation
level: must
ruling: QONTINUI-R43.ends
rule: An error ends its function and every caller. Nothing after it runs.
defaults:
  parameters: integer n
  arguments: [0]
  input: {objects: {ui: {log: null, one: 1, two: 2, half: 0.5, list: [1, 2]}}}
  error: runtime
cases:
  - {name: rest-of-the-function, body: 'ui.log(1); ui.log(1 / n); ui.log(2)', calls: 'ui.log(1)'}
  - {name: out-of-a-branch, body: 'if true { ui.log(1 / n) } ui.log(2)', calls: []}
  - name: out-of-a-loop
    body: 'for x in ui.list() { ui.log(x); ui.log(1 / n) } ui.log(0)'
    calls: 'ui.list(); ui.log(1)'
  - name: out-of-a-condition
    body: 'if (1 / n) == (1 / n) { ui.log(1) } else { ui.log(2) }'
    calls: []
    tolerates: [QONTINUI-R20]
  - {name: out-of-an-argument, body: 'ui.log(ui.one(), 1 / n, ui.two())', calls: 'ui.one()'}
  - {name: out-of-a-left-operand, body: 'ui.log((1 / n) == ui.half())', calls: [], tolerates: [QONTINUI-R20]}
  - name: through-two-callers
    program: 'void f(integer n) { ui.log(1); ui.log(1 / n) } void g(integer n) { f(n); ui.log(2) }'
    body: 'g(n); ui.log(3)'
    calls: 'ui.log(1)'
  - {name: out-of-a-right-operand, body: 'ui.log(false || ((1 % n) == 0))', calls: []}
  - {name: out-of-a-collection, body: 'for x in ui.list(1 % n) { ui.log(x) }', calls: []}
  - name: out-of-a-returned-value
    program: 'integer f(integer n) { return 1 % n }'
    body: 'ui.log(1); ui.log(f(n))'
    calls: 'ui.log(1)'
