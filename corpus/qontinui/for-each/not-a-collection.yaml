section: Statement Types, ForEach Statement
level: must
ruling: QONTINUI-R16
rule: A number or a boolean cannot be iterated.
cases:
  - {name: integer, body: 'for x in 3 { return }', error: [syntax, static, runtime]}
  - {name: double, body: 'for x in 1.5 { return }', error: [syntax, static, runtime]}
  - {name: boolean, body: 'for x in true { return }', error: [syntax, static, runtime]}
  - name: host-integer
    body: 'for x in ui.two() { return }'
    input: {objects: {ui: {two: 2}}}
    error: [static, runtime]
    tolerates: [QONTINUI-R16]
