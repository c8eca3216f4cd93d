section: JSON Format Specification, Serialization Rules
level: must
ruling: QONTINUI-R7
rule: Of two equal keys the later one counts, and the earlier one is not examined.
cases:
  - name: later-value-wins
    returns: integer
    body: 'return integer:`1, "value": 2`'
    value: 2
    readings: {first-wins: {value: 1}, refused: {error: [syntax, static]}}
  - name: later-of-three-wins
    returns: integer
    body: 'return integer:`1, "value": 2, "value": 3`'
    value: 3
    readings: {first-wins: {value: 1}, refused: {error: [syntax, static]}}
  - name: equal-after-unescaping
    returns: integer
    body: 'return integer:`1, "v\u0061lue": 2`'
    value: 2
    readings: {first-wins: {value: 1}, refused: {error: [syntax, static]}}
  - name: earlier-is-not-checked
    returns: integer
    body: 'return `{"expressionType": 7, "expressionType": "literal", "valueType": "integer", "value": 4}`'
    value: 4
    readings: {first-wins: {error: [syntax, static, runtime]}, refused: {error: [syntax, static]}}
  - name: later-is-checked
    returns: integer
    body: 'return integer:`1, "valueType": 7`'
    error: [syntax, static, runtime]
    readings: {first-wins: {value: 1}}
  - name: later-null-makes-it-absent
    body: '`{"statementType": "return", "value": 7, "value": null}`'
    value: null
    readings: {first-wins: {error: [syntax, static, runtime]}, refused: {error: [syntax, static]}}
  - name: inside-a-literal
    returns: object
    body: 'return {"k": 1, "j": 2, "k": 3}'
    value: {j: 2, k: 3}
    readings: {first-wins: {value: {j: 2, k: 1}}, refused: {error: [syntax, static]}}
