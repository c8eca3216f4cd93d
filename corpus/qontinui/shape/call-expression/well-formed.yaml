section: Expression Types, Method Call Expression
level: must
ruling: [QONTINUI-R4, QONTINUI-R5]
rule: A call expression needs only `method`. An optional field may be absent or null.
defaults:
  returns: integer
  body: 'return ui.one(5)'
  at: /automation_functions/0/statements/0/value
  input: {objects: {ui: {one: 1}}, functions: {one: 11}}
cases:
  - {name: all-fields, value: 1, calls: 'ui.one(5)'}
  - {name: arguments-absent, drop: arguments, value: 1, calls: 'ui.one()'}
  - {name: arguments-null, set: {arguments: null}, value: 1, calls: 'ui.one()'}
  - {name: object-absent, drop: object, value: 11, calls: 'one(5)'}
  - {name: object-null, set: {object: null}, value: 11, calls: 'one(5)'}
