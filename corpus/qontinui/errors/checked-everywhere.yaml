section: Error Handling, Compile-Time Errors
level: must
ruling: QONTINUI-R16
rule: A type error is found before the run wherever it stands, also where the run would never go.
defaults:
  input: {objects: {ui: {log: null, list: [1, 2]}}}
  error: [syntax, static]
  calls: []
cases:
  - {name: before-any-call, body: 'ui.log(1); integer x = "a"'}
  - {name: then-not-taken, body: 'if false { integer x = "a" }'}
  - {name: else-not-taken, body: 'if true { return } else { integer x = "a" }'}
  - {name: loop-over-nothing, parameters: array xs, body: 'for e in xs { integer x = "a" }', arguments: [[]]}
  - {name: after-a-return, body: 'return; integer x = "a"'}
  - {name: function-never-called, program: 'void f() { integer x = "a" }', body: 'return'}
  - {name: later-function, program: 'void main() { return } void f() { integer x = "a" }'}
  - {name: in-a-condition, body: 'if (1 + true) == 2 { return }'}
  - {name: in-a-collection, body: 'for x in ui.list(1 + true) { return }'}
  - {name: in-a-right-operand, body: 'ui.log(1 == (1 + true))'}
  - {name: in-a-later-argument, body: 'ui.log(1, 1 + true)'}
  - {name: in-an-argument-of-a-global, body: 'pause(1 + true)', input: {functions: {pause: null}}}
  - {name: in-a-builder, body: 'object o = new A().m(1).n(1 + true).build()'}
  - {name: in-a-value-for-a-loop-variable, parameters: array xs, body: 'for x in xs { x = 1 + true }', arguments: [[]]}
