section: Statement Types, Method Call Statement
level: must
ruling: [QONTINUI-R4, QONTINUI-R5]
rule: A call statement needs only `method`. An optional field may be absent or null.
defaults:
  body: 'ui.one(5)'
  at: /automation_functions/0/statements/0
  input: {objects: {ui: {one: 1}}, functions: {one: 11}}
  value: null
cases:
  - {name: all-fields, calls: 'ui.one(5)'}
  - {name: arguments-absent, drop: arguments, calls: 'ui.one()'}
  - {name: arguments-null, set: {arguments: null}, calls: 'ui.one()'}
  - {name: object-absent, drop: object, calls: 'one(5)'}
  - {name: object-null, set: {object: null}, calls: 'one(5)'}
