section: Complete Grammar Specification, Type System
level: must
ruling: QONTINUI-R1.refused
rule: A type name is one of those listed, in lower case.
defaults:
  error: [syntax, static, runtime]
cases:
  - {name: int-variable, body: 'int x'}
  - {name: float-variable, body: 'float x'}
  - {name: capitalised-variable, body: 'String x'}
  - {name: element-type, body: "'string[]' x"}
  - {name: domain-type, body: 'region x'}
  - {name: parameter, parameters: number n, body: 'return', arguments: [1]}
  - {name: result, returns: bool, body: 'return true'}
  - {name: literal, body: 'ui.log(str:"a")', input: {objects: {ui: {log: null}}}}
