section: Expression Types
level: must
ruling: QONTINUI-R1.refused
rule: There are five kinds of expression, and their names are exact.
defaults:
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
cases:
  - {name: unary, body: 'ui.log(`{"expressionType": "unaryOperation"}`)'}
  - {name: capitalised, body: 'ui.log(`{"expressionType": "Literal", "valueType": "integer", "value": 1}`)'}
  - {name: empty, body: 'ui.log(`{"expressionType": ""}`)'}
  - name: statement-as-an-expression
    body: 'ui.log(`{"statementType": "methodCall", "object": "ui", "method": "log"}`)'
