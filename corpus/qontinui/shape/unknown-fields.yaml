section: JSON Format Specification, Serialization Rules
level: must
ruling: QONTINUI-R6
rule: A field that the specification does not name is ignored, whatever it holds.
defaults:
  returns: integer
  parameters: integer n
  body: 'return n'
  arguments: [4]
  value: 4
  readings: {refused: {error: [syntax, static]}}
cases:
  - {name: in-the-root, at: /, set: {version: 2}}
  - {name: ancestor-key-in-the-root, at: /, set: {automationFunctions: 1}}
  - {name: in-a-function, at: /automation_functions/0, set: {tags: [null, {}]}}
  - {name: ancestor-key-in-a-function, at: /automation_functions/0, set: {returnType: string}}
  - {name: in-a-parameter, at: /automation_functions/0/parameters/0, set: {default: 9}}
  - {name: in-a-statement, at: /automation_functions/0/statements/0, set: {comment: why}}
  - {name: field-of-another-statement, at: /automation_functions/0/statements/0, set: {condition: 1}}
  - {name: other-discriminator, at: /automation_functions/0/statements/0, set: {expressionType: literal}}
  - {name: in-an-expression, at: /automation_functions/0/statements/0/value, set: {left: {expressionType: bad}}}
