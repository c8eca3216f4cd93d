section: Statement Types, If Statement
level: must
ruling: QONTINUI-R33
rule: A condition is a boolean. Nothing else counts as true or false.
defaults:
  input: {objects: {ui: {zero: 0, one: 1, text: a, nothing: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: one, body: 'if 1 { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: zero, body: 'if 0 { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: double, body: 'if 1.0 { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: string, body: 'if "true" { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: empty-string, body: 'if "" { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: array, body: 'if [1] { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: object, body: 'if {"k": 1} { return }', tolerates: [QONTINUI-R16.conditions]}
  - {name: 'null', body: 'if null { return }', tolerates: [QONTINUI-R12.others, QONTINUI-R16.conditions]}
  - {name: host-one, body: 'if ui.one() { return }', tolerates: [QONTINUI-R16.unknown-values]}
  - {name: host-zero, body: 'if ui.zero() { return }', tolerates: [QONTINUI-R16.unknown-values]}
  - {name: host-string, body: 'if ui.text() { return }', tolerates: [QONTINUI-R16.unknown-values]}
  - {name: host-null, body: 'if ui.nothing() { return }', tolerates: [QONTINUI-R16.unknown-values]}
  - {name: loop-variable, parameters: array xs, body: 'for x in xs { if x { return } }', arguments: [[1]]}
