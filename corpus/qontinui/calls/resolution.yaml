section: Statement Types, Method Call Statement
level: open
ruling: QONTINUI-R37
rule: >-
  A call without an object reaches a function of the document, wherever it stands, then a global function of the host.
  Any other is a static error. Variables are named apart.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
cases:
  - {name: written-later, program: 'integer main() { return f() } integer f() { return 4 }', value: 4}
  - name: document-before-host
    program: 'integer f() { return 1 }'
    returns: integer
    body: 'return f()'
    input: {functions: {f: 2}}
    value: 1
    calls: []
  - name: variable-of-the-same-name
    program: 'integer f() { return 10 }'
    returns: integer
    body: 'integer f = 1; return f() + f'
    value: 11
  - {name: unknown-and-not-reached, body: 'if false { missing() }', error: static}
  - {name: method-is-no-global, body: 'log(1)', error: static}
  - {name: variable-is-no-function, body: 'integer f = 1; f()', error: static}
  - {name: function-is-no-variable, program: 'void f() { return }', body: 'ui.log(f)', error: static}
  - {name: case-matters, program: 'void f() { return }', body: 'F()', error: static}
