section: Control Flow Semantics, Scoping Rules
level: must
rule: Parameters have a scope of their own around the body, in which no name comes twice.
cases:
  - name: local-hides-a-parameter
    returns: string
    parameters: integer n
    body: 'string n = "a"; return n'
    arguments: [1]
    value: a
    ruling: QONTINUI-R29.local
    readings: {duplicate: {error: [syntax, static]}}
  - name: parameter-until-hidden
    returns: integer
    parameters: integer n
    body: 'ui.log(n); integer n = 2; return n'
    arguments: [1]
    input: {objects: {ui: {log: null}}}
    value: 2
    calls: 'ui.log(1)'
    premises: [QONTINUI-R29.local, QONTINUI-R28.start]
  - name: repeated
    parameters: 'integer n, integer n'
    body: 'return'
    arguments: [1, 2]
    error: [syntax, static]
    ruling: QONTINUI-R29.repeated
  - name: repeated-apart
    program: 'void f(integer n, integer m, string n) { return }'
    body: 'return'
    error: [syntax, static]
    ruling: QONTINUI-R29.repeated
