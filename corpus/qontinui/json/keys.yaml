section: JSON Format Specification, Serialization Rules
level: open
ruling: QONTINUI-R7
rule: Of two equal keys the later one counts, and the earlier one is not examined.
cases:
  - {name: later-value-wins, returns: integer, body: 'return integer:`1, "value": 2`', value: 2}
  - {name: later-of-three-wins, returns: integer, body: 'return integer:`1, "value": 2, "value": 3`', value: 3}
  - {name: equal-after-unescaping, returns: integer, body: 'return integer:`1, "v\u0061lue": 2`', value: 2}
  - name: earlier-is-not-checked
    returns: integer
    body: 'return `{"expressionType": 7, "expressionType": "literal", "valueType": "integer", "value": 4}`'
    value: 4
  - {name: later-is-checked, body: 'return integer:`1, "valueType": 7`', accepted: false}
  - {name: later-null-makes-it-absent, body: '`{"statementType": "return", "value": 7, "value": null}`', value: null}
  - {name: inside-a-literal, returns: object, body: 'return {"k": 1, "j": 2, "k": 3}', value: {j: 2, k: 3}}
