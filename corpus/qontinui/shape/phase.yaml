section: Error Handling, Compile-Time Errors
level: open
ruling: QONTINUI-R1
rule: A fault of shape is a syntax error. Faults of names, types and literal values are found after parsing.
cases:
  - {name: root-is-a-list, source: '[]', accepted: false}
  - {name: no-functions-field, source: '{}', accepted: false}
  - {name: missing-field, body: '`{"statementType": "assignment", "variableName": "x"}`', accepted: false}
  - {name: wrong-kind, body: '`{"statementType": "methodCall", "method": 1}`', accepted: false}
  - {name: unknown-statement, body: '`{"statementType": "try"}`', accepted: false}
  - {name: unknown-expression, body: 'return `{"expressionType": "match"}`', accepted: false}
  - name: unknown-operator
    body: 'return 1 + 2'
    at: /automation_functions/0/statements/0/value
    set: {operator: '^'}
    accepted: false
  - {name: unknown-type, body: 'long x', accepted: false}
  - name: literal-without-a-value
    body: 'return `{"expressionType": "literal", "valueType": "null"}`'
    accepted: false
  - {name: fault-in-a-dead-branch, body: 'if false { `{}` }', accepted: false}
  - {name: unknown-name-parses, body: 'x = y', accepted: true}
  - {name: unknown-function-parses, body: 'missing()', accepted: true}
  - {name: duplicate-parses, body: 'integer x; integer x', accepted: true}
  - {name: mismatch-parses, body: 'integer x = "a"', accepted: true}
  - {name: misfit-literal-parses, body: 'integer x = integer:"a"', accepted: true}
  - {name: duplicate-is-static, body: 'string s; string s', error: static}
  - {name: mismatch-is-static, body: 'string s = 1', error: static}
  - {name: misfit-literal-is-static, body: 'string s = string:1', error: static}
