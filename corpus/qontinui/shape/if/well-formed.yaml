section: Statement Types, If Statement
level: must
ruling: QONTINUI-R5
rule: An `if` needs only `condition` and `thenStatements`. An optional field may be absent or null.
defaults:
  body: 'if false { ui.log(1) } else { ui.log(2) }'
  at: /automation_functions/0/statements/0
  input: {objects: {ui: {log: null}}}
  value: null
cases:
  - {name: all-fields, calls: 'ui.log(2)'}
  - {name: else-absent, drop: elseStatements, calls: []}
  - {name: else-null, set: {elseStatements: null}, calls: []}
