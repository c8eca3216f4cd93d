section: Complete Grammar Specification, Root Structure
level: must
rule: A function needs `name` and `statements`, and can do without `id`.
defaults:
  body: 'return'
  at: /automation_functions/0
cases:
  - {name: id-absent, drop: id, value: null, ruling: QONTINUI-R3.id, readings: {required: {error: [syntax, static]}}}
  - name: id-null
    set: {id: null}
    value: null
    ruling: QONTINUI-R3.id
    readings: {required: {error: [syntax, static]}}
  - name: name-absent
    program: 'void spare() { return }'
    drop: name
    error: [syntax, static, runtime]
    ruling: QONTINUI-R3.name-only
  - name: name-null
    program: 'void spare() { return }'
    set: {name: null}
    error: [syntax, static, runtime]
    ruling: QONTINUI-R3.name-only
  - name: statements-absent
    drop: statements
    error: [syntax, static, runtime]
    ruling: QONTINUI-R3.statements
    readings: {optional: {value: null}}
  - name: statements-null
    set: {statements: null}
    error: [syntax, static, runtime]
    ruling: QONTINUI-R3.statements
    readings: {optional: {value: null}}
