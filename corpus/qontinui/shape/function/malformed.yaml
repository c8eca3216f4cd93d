section: Complete Grammar Specification, Root Structure
level: must
ruling: QONTINUI-R1.refused
rule: A function is refused if a field holds the wrong kind of JSON.
defaults:
  program: 'void spare() { return }'
  body: 'return'
  at: /automation_functions/0
  error: [syntax, static, runtime]
cases:
  - {name: id-a-string, set: {id: '1'}}
  - {name: id-a-boolean, set: {id: true}}
  - {name: id-a-fraction, set: {id: 1.5}}
  - {name: name-a-number, set: {name: 1}}
  - {name: name-a-list, set: {name: [x]}}
  - {name: description-a-number, set: {description: 1}}
  - {name: return-type-a-number, set: {return_type: 1}}
  - {name: parameters-an-object, set: {parameters: {}}}
  - {name: parameters-a-string, set: {parameters: ''}}
  - {name: parameters-holding-null, set: {parameters: [null]}}
  - {name: parameters-holding-a-number, set: {parameters: [1]}}
  - {name: statements-an-object, set: {statements: {}}}
  - {name: statements-a-string, set: {statements: ''}}
  - {name: statements-holding-null, set: {statements: [null]}}
  - {name: statements-holding-a-number, set: {statements: [1]}}
