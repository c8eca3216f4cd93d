section: Error Handling, Compile-Time Errors
level: must
rule: A fault of shape is a syntax error. Faults of names, types and literal values are found after parsing.
cases:
  - name: root-is-a-list
    source: '[]'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: no-functions-field
    source: '{}'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: missing-field
    body: '`{"statementType": "assignment", "variableName": "x"}`'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: wrong-kind
    body: '`{"statementType": "methodCall", "method": 1}`'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: unknown-statement
    body: '`{"statementType": "try"}`'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: unknown-expression
    body: 'return `{"expressionType": "match"}`'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: unknown-operator
    body: 'return 1 + 2'
    at: /automation_functions/0/statements/0/value
    set: {operator: '^'}
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: unknown-type
    body: 'long x'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: literal-without-a-value
    body: 'return `{"expressionType": "literal", "valueType": "null"}`'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: fault-in-a-dead-branch
    body: 'if false { `{}` }'
    accepted: false
    ruling: QONTINUI-R1.shape-phase
    readings: {later: {one_of: [{accepted: true}, {error: static}]}}
  - name: unknown-name-parses
    body: 'x = y'
    accepted: true
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: [syntax, static]}}
    tolerates: [QONTINUI-R27.unknown-name]
  - name: unknown-function-parses
    body: 'missing()'
    accepted: true
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: [syntax, static]}}
    tolerates: [QONTINUI-R37.unknown]
  - name: duplicate-parses
    body: 'integer x; integer x'
    accepted: true
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: [syntax, static]}}
  - name: mismatch-parses
    body: 'integer x = "a"'
    accepted: true
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: [syntax, static]}}
  - name: misfit-literal-parses
    body: 'integer x = integer:"a"'
    accepted: true
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: [syntax, static]}}
  - name: duplicate-is-static
    body: 'string s; string s'
    error: static
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: syntax}}
  - name: mismatch-is-static
    body: 'string s = 1'
    error: static
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: syntax}}
  - name: misfit-literal-is-static
    body: 'string s = string:1'
    error: static
    ruling: QONTINUI-R1.check-phase
    readings: {while-parsing: {error: syntax}}
