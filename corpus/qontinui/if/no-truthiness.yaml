section: Statement Types, If Statement
level: must
ruling: QONTINUI-R33
rule: A condition is a boolean. Nothing else counts as true or false.
defaults:
  input: {objects: {ui: {zero: 0, one: 1, text: a, nothing: null}}}
cases:
  - {name: one, body: 'if 1 { return }', error: [syntax, static, runtime]}
  - {name: zero, body: 'if 0 { return }', error: [syntax, static, runtime]}
  - {name: double, body: 'if 1.0 { return }', error: [syntax, static, runtime]}
  - {name: string, body: 'if "true" { return }', error: [syntax, static, runtime]}
  - {name: empty-string, body: 'if "" { return }', error: [syntax, static, runtime]}
  - {name: array, body: 'if [1] { return }', error: [syntax, static, runtime]}
  - {name: object, body: 'if {"k": 1} { return }', error: [syntax, static, runtime]}
  - {name: 'null', body: 'if null { return }', error: [syntax, static, runtime]}
  - {name: host-one, body: 'if ui.one() { return }', error: [static, runtime], tolerates: [QONTINUI-R16]}
  - {name: host-zero, body: 'if ui.zero() { return }', error: [static, runtime], tolerates: [QONTINUI-R16]}
  - {name: host-string, body: 'if ui.text() { return }', error: [static, runtime], tolerates: [QONTINUI-R16]}
  - {name: host-null, body: 'if ui.nothing() { return }', error: [static, runtime], tolerates: [QONTINUI-R16]}
  - name: loop-variable
    parameters: array xs
    body: 'for x in xs { if x { return } }'
    arguments: [[1]]
    error: [static, runtime]
    tolerates: [QONTINUI-R16]
