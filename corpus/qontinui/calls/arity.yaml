section: Statement Types, Method Call Statement
level: open
ruling: QONTINUI-R38
rule: >-
  A function of the document takes exactly its parameters, and a void one gives no value. Breaking either is a static
  error.
defaults:
  program: 'void f() { return }'
  input: {objects: {ui: {log: null}}}
  error: static
cases:
  - {name: too-few, program: 'void f(integer a, integer b) { return }', body: 'f(1)'}
  - {name: too-many, program: 'void f(integer a) { return }', body: 'f(1, 2)'}
  - {name: none-wanted, body: 'if false { f(1) }'}
  - {name: none-given, program: 'integer f(object o) { return 1 }', body: 'integer x = f()'}
  - {name: void-as-a-value, body: 'object x = f()'}
  - {name: void-as-an-argument, body: 'ui.log(f())'}
  - {name: void-as-an-operand, body: 'ui.log(f() == null)'}
  - {name: void-returned-from-void, body: 'return f()'}
