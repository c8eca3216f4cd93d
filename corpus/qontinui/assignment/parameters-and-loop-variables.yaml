section: Statement Types, Assignment Statement
level: must
rule: >-
  Parameters and loop variables can be assigned, which neither the caller nor the collection sees. A loop variable
  takes any value.
defaults:
  input: {objects: {ui: {log: null, text: a}}}
cases:
  - name: parameter
    returns: integer
    parameters: integer n
    body: 'n = n + 1; return n'
    arguments: [1]
    value: 2
    ruling: QONTINUI-R31.parameter
    readings: {read-only: {error: [syntax, static, runtime]}}
  - name: parameter-from-a-block
    returns: integer
    parameters: integer n
    body: 'if true { n = 5 } return n'
    arguments: [1]
    value: 5
    premises: [QONTINUI-R31.parameter]
  - name: parameter-keeps-its-type-in-the-run
    parameters: integer n
    body: 'n = ui.text()'
    arguments: [1]
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R31.parameter, QONTINUI-R16.unknown-values]
  - name: caller-is-untouched
    program: 'void f(integer n) { n = 2 }'
    returns: integer
    body: 'integer n = 1; f(n); return n'
    value: 1
    premises: [QONTINUI-R31.parameter]
  - name: loop-variable
    body: 'for x in [1, 2] { x = x * 10; ui.log(x) }'
    value: null
    calls: 'ui.log(10); ui.log(20)'
    ruling: QONTINUI-R31.loop-variable
    readings: {read-only: {error: [syntax, static, runtime]}}
  - name: loop-variable-of-any-type
    body: 'for x in [1] { x = "a"; ui.log(x) }'
    value: null
    calls: 'ui.log("a")'
    ruling: QONTINUI-R31.loop-variable
    readings: {read-only: {error: [syntax, static, runtime]}, typed: {error: [syntax, static, runtime]}}
  - name: collection-is-untouched
    returns: array
    body: 'array xs = [1, 2]; for x in xs { x = 0 } return xs'
    one_of: [{value: [1, 2]}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R31.loop-variable]
  - name: loop-variable-leaves-the-outer-one
    returns: integer
    body: 'integer x = 7; for x in [1] { x = 2 } return x'
    one_of: [{value: 7}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R31.loop-variable]
