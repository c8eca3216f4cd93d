section: JSON Format Specification, Serialization Rules
level: must
rule: An escape means its character in keys, discriminators, type names and names too.
defaults:
  returns: integer
  value: 4
cases:
  - {name: key, body: 'return `{"expressionType": "literal", "valueType": "integer", "v\u0061lue": 4}`'}
  - {name: discriminator, body: 'return `{"expressionType": "lit\u0065ral", "valueType": "integer", "value": 4}`'}
  - {name: type-name, body: 'return `{"expressionType": "literal", "valueType": "int\u0065ger", "value": 4}`'}
  - {name: variable-name, body: 'integer x = 4; return `{"expressionType": "variable", "name": "\u0078"}`'}
