section: Statement Types, Method Call Statement
level: must
rule: >-
  A call without an object reaches a function of the document, wherever it stands, then a global function of the host.
  Any other is a static error. Variables are named apart.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
cases:
  - name: written-later
    program: 'integer main() { return f() } integer f() { return 4 }'
    value: 4
    ruling: QONTINUI-R37.functions
  - name: document-before-host
    program: 'integer f() { return 1 }'
    returns: integer
    body: 'return f()'
    input: {functions: {f: 2}}
    value: 1
    calls: []
    ruling: QONTINUI-R37.precedence
    readings: {host-first: {value: 2, calls: 'f()'}, refused: {error: [syntax, static, runtime]}}
  - name: variable-of-the-same-name
    program: 'integer f() { return 10 }'
    returns: integer
    body: 'integer f = 1; return f() + f'
    value: 11
    ruling: QONTINUI-R37.functions
  - name: unknown-and-not-reached
    body: 'if false { missing() }'
    error: [syntax, static]
    ruling: QONTINUI-R37.unknown
    readings: {when-reached: {value: null}}
  - name: method-is-no-global
    body: 'log(1)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R37.functions
    tolerates: [QONTINUI-R37.unknown]
  - name: variable-is-no-function
    body: 'integer f = 1; f()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R37.functions
    tolerates: [QONTINUI-R37.unknown]
  - name: function-is-no-variable
    program: 'void f() { return }'
    body: 'ui.log(f)'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R37.functions
    tolerates: [QONTINUI-R27.unknown-name]
  - name: case-matters
    program: 'void f() { return }'
    body: 'F()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R37.functions
    tolerates: [QONTINUI-R37.unknown]
  - name: object-is-no-function
    body: 'ui()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R37.functions
    tolerates: [QONTINUI-R37.unknown]
  - name: unknown-in-an-expression-not-reached
    body: 'if false { ui.log(missing()) }'
    error: [syntax, static]
    premises: [QONTINUI-R37.unknown]
