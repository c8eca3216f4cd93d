section: Control Flow Semantics, Scoping Rules
level: open
ruling: QONTINUI-R29
rule: Parameters have a scope of their own around the body, in which no name comes twice.
cases:
  - name: local-hides-a-parameter
    returns: string
    parameters: integer n
    body: 'string n = "a"; return n'
    arguments: [1]
    value: a
  - name: parameter-until-hidden
    returns: integer
    parameters: integer n
    body: 'ui.log(n); integer n = 2; return n'
    arguments: [1]
    input: {objects: {ui: {log: null}}}
    value: 2
    calls: 'ui.log(1)'
  - {name: repeated, parameters: 'integer n, integer n', body: 'return', arguments: [1, 2], error: static}
  - {name: repeated-apart, program: 'void f(integer n, integer m, string n) { return }', body: 'return', error: static}
