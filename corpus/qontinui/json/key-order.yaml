section: JSON Format Specification, Serialization Rules
level: must
rule: The fields of a JSON object have no order.
cases:
  - name: discriminator-last
    returns: integer
    body: 'return `{"value": 4, "valueType": "integer", "expressionType": "literal"}`'
    value: 4
  - name: right-before-left
    returns: integer
    parameters: 'integer a, integer b'
    body: 'return `{"right": {"expressionType": "variable", "name": "b"}, "left": {"expressionType": "variable", "name": "a"}, "operator": "-", "expressionType": "binaryOperation"}`'
    arguments: [5, 3]
    value: 2
  - name: header-after-statements
    program: '`{"statements": [{"value": {"name": "n", "expressionType": "variable"}, "statementType": "return"}], "parameters": [{"type": "integer", "name": "n"}], "return_type": "integer", "name": "main", "id": 1}`'
    arguments: [4]
    value: 4
