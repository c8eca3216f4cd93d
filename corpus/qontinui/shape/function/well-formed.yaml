section: Complete Grammar Specification, Root Structure
level: must
ruling: [QONTINUI-R3.name-only, QONTINUI-R5]
rule: A function may leave out `description`, `parameters` and `return_type`, or give null for them.
defaults:
  body: 'return'
  at: /automation_functions/0
  value: null
cases:
  - {name: description-absent, drop: description}
  - {name: description-null, set: {description: null}}
  - {name: description-is-not-run, set: {description: 'return 1 / 0'}}
  - {name: return-type-absent, drop: return_type}
  - {name: return-type-null, set: {return_type: null}}
  - {name: parameters-absent}
  - {name: parameters-null, set: {parameters: null}}
  - {name: id-zero, set: {id: 0}}
  - {name: id-negative, set: {id: -3}}
