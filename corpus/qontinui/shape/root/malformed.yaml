section: Complete Grammar Specification, Root Structure
level: must
ruling: [QONTINUI-R1.refused, QONTINUI-R5]
rule: A document is refused if it lacks `automation_functions`, or if a field holds the wrong kind of JSON.
defaults:
  body: 'integer unused = 1'
  at: /
  error: [syntax, static, runtime]
cases:
  - {name: automation-functions-absent, drop: automation_functions}
  - {name: automation-functions-null, set: {automation_functions: null}}
  - {name: automation-functions-an-object, set: {automation_functions: {}}}
  - {name: automation-functions-a-string, set: {automation_functions: ''}}
  - {name: automation-functions-holding-null, set: {automation_functions: [null]}}
  - {name: automation-functions-holding-a-number, set: {automation_functions: [1]}}
  - name: key-of-the-java-ancestor
    drop: automation_functions
    set: {automationFunctions: [{id: 1, name: main, statements: [{statementType: return}]}]}
