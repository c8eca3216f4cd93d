section: Statement Types, If Statement
level: must
ruling: QONTINUI-R33
rule: A condition is a boolean. Nothing else counts as true or false.
defaults:
  input: {objects: {ui: {zero: 0, one: 1, text: a, nothing: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: one, body: 'if 1 { return }'}
  - {name: zero, body: 'if 0 { return }'}
  - {name: double, body: 'if 1.0 { return }'}
  - {name: string, body: 'if "true" { return }'}
  - {name: empty-string, body: 'if "" { return }'}
  - {name: array, body: 'if [1] { return }'}
  - {name: object, body: 'if {"k": 1} { return }'}
  - {name: 'null', body: 'if null { return }'}
  - {name: host-one, body: 'if ui.one() { return }'}
  - {name: host-zero, body: 'if ui.zero() { return }'}
  - {name: host-string, body: 'if ui.text() { return }'}
  - {name: host-null, body: 'if ui.nothing() { return }'}
  - {name: loop-variable, parameters: array xs, body: 'for x in xs { if x { return } }', arguments: [[1]]}
