section: Statement Types, ForEach Statement
level: must
ruling: QONTINUI-R34.arrays
rule: A number or a boolean cannot be iterated.
defaults:
  error: [syntax, static, runtime]
cases:
  - {name: integer, body: 'for x in 3 { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: double, body: 'for x in 1.5 { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: boolean, body: 'for x in true { return }', tolerates: [QONTINUI-R16.conditions]}
  - name: host-integer
    body: 'for x in ui.two() { return }'
    input: {objects: {ui: {two: 2}}}
    tolerates: [QONTINUI-R16.unknown-values]
