section: Complete Grammar Specification, Root Structure
level: open
ruling: QONTINUI-R10
rule: Two functions may share an id, but not a name.
cases:
  - {name: same-name, program: 'void f() { return } void f() { return }', body: 'return', error: static}
  - {name: same-name-apart, program: 'void main() { return } void f() { return } void main() { return }', error: static}
  - {name: no-overloading, program: 'void f() { return } void f(integer n) { return }', body: 'return', error: static}
  - name: same-id
    program: 'integer f() { return 4 }'
    returns: integer
    body: 'return f()'
    at: /automation_functions/0
    set: {id: 2}
    value: 4
