section: Statement Types, If Statement
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: An `if` is refused if it lacks `condition` or `thenStatements`, or if a field holds the wrong kind of JSON.
defaults:
  body: 'if false { ui.log(1) } else { ui.log(2) }'
  at: /automation_functions/0/statements/0
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: condition-absent, drop: condition}
  - {name: condition-null, set: {condition: null}}
  - {name: condition-a-bare-value, set: {condition: true}}
  - {name: condition-a-list, set: {condition: []}}
  - {name: condition-an-empty-object, set: {condition: {}}}
  - {name: then-statements-absent, drop: thenStatements}
  - {name: then-statements-null, set: {thenStatements: null}}
  - {name: then-statements-an-object, set: {thenStatements: {}}}
  - {name: then-statements-a-string, set: {thenStatements: ''}}
  - {name: then-statements-holding-null, set: {thenStatements: [null]}}
  - {name: then-statements-holding-a-number, set: {thenStatements: [1]}}
  - {name: else-statements-an-object, set: {elseStatements: {}}}
  - {name: else-statements-a-string, set: {elseStatements: ''}}
  - {name: else-statements-holding-null, set: {elseStatements: [null]}}
  - {name: else-statements-holding-a-number, set: {elseStatements: [1]}}
