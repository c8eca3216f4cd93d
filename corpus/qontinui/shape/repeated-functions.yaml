section: Complete Grammar Specification, Root Structure
level: must
rule: Two functions may share an id, but not a name.
defaults:
  error: [syntax, static]
cases:
  - name: same-name
    program: 'void f() { return } void f() { return }'
    body: 'return'
    ruling: QONTINUI-R10.name
    readings: {allowed: {value: null}}
  - name: same-name-apart
    program: 'void main() { return } void f() { return } void main() { return }'
    ruling: QONTINUI-R10.name
    readings: {allowed: {value: null}}
  - name: no-overloading
    program: 'void f() { return } void f(integer n) { return }'
    body: 'return'
    ruling: QONTINUI-R10.name
    readings: {allowed: {value: null}}
  - name: same-id
    program: 'integer f() { return 4 }'
    returns: integer
    body: 'return f()'
    at: /automation_functions/0
    set: {id: 2}
    value: 4
    ruling: QONTINUI-R10.id
    readings: {refused: {error: [syntax, static]}}
  - name: one-of-the-two-runs
    program: 'integer f() { return 1 } integer f() { return 2 }'
    returns: integer
    body: 'return f()'
    ruling: QONTINUI-R10.name
    readings: {allowed: {one_of: [{value: 1}, {value: 2}]}}
