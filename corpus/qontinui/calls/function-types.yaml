section: Overview, Purpose and Capabilities
level: must
ruling: QONTINUI-R16.declared
rule: The types of parameters and results are checked before the run.
defaults:
  error: [syntax, static]
cases:
  - {name: argument, program: 'void f(integer n) { return }', body: 'f("a")'}
  - {name: boolean-for-integer, program: 'void f(integer n) { return }', body: 'f(true)'}
  - {name: second-argument, program: 'void f(integer n, string s) { return }', body: 'f(1, 2)'}
  - {name: argument-in-an-expression, program: 'integer f(string s) { return 1 }', body: 'integer x = f(1)'}
  - {name: result, program: 'integer f() { return 1 }', body: 'string s = f()'}
  - name: result-as-an-operand
    program: 'string f() { return "a" }'
    body: 'integer x = f() + 1'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R16.operands]
  - {name: integer-for-an-array, program: 'void f(array xs) { return }', body: 'f(1)'}
  - {name: fraction-for-an-integer, program: 'void f(integer n) { return }', body: 'f(1.5)'}
  - {name: first-of-two, program: 'void f(integer n, string s) { return }', body: 'f("a", "b")'}
  - {name: written-later, program: 'void main() { if false { f("a") } } void f(integer n) { return }'}
  - {name: parameter-in-its-body, program: 'void f(string s) { integer n = s }', body: 'return'}
