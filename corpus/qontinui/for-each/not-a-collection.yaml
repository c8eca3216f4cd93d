section: Statement Types, ForEach Statement
level: must
ruling: QONTINUI-R34.arrays
rule: A number or a boolean cannot be iterated.
defaults:
  error: [syntax, static, runtime]
cases:
  - {name: integer, body: 'for x in 3 { return }'}
  - {name: double, body: 'for x in 1.5 { return }'}
  - {name: boolean, body: 'for x in true { return }'}
  - {name: host-integer, body: 'for x in ui.two() { return }', input: {objects: {ui: {two: 2}}}}
