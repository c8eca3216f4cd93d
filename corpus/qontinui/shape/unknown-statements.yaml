section: Statement Types
level: must
ruling: QONTINUI-R1.refused
rule: There are six kinds of statement, and their names are exact.
defaults:
  error: [syntax, static, runtime]
cases:
  - {name: while, body: '`{"statementType": "while"}`'}
  - {name: break, parameters: array xs, body: 'for x in xs { `{"statementType": "break"}` }', arguments: [[1]]}
  - {name: capitalised, body: '`{"statementType": "Return"}`'}
  - {name: empty, body: '`{"statementType": ""}`'}
  - name: lower-case-for-each
    parameters: array xs
    body: 'for x in xs { return }'
    at: /automation_functions/0/statements/0
    set: {statementType: foreach}
    arguments: [[1]]
  - name: expression-as-a-statement
    body: '`{"expressionType": "methodCall", "object": "ui", "method": "log"}`'
    input: {objects: {ui: {log: null}}}
  - name: member-of-every-object
    body: '`{"statementType": "toString"}`'
    note: handlers kept in a plain JavaScript object
