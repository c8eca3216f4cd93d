section: Error Handling, Compile-Time Errors
level: must
ruling: QONTINUI-R16.declared
rule: A value that does not match its declared type is found before the run, also where the run would never go.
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
  - {name: in-a-condition, body: 'if integer:"a" == 2 { return }'}
  - {name: in-a-collection, body: 'for x in ui.list(integer:"a") { return }'}
  - {name: in-a-right-operand, body: 'ui.log(1 == integer:"a")'}
  - {name: in-a-later-argument, body: 'ui.log(1, integer:"a")'}
  - {name: in-an-argument-of-a-global, body: 'pause(integer:"a")', input: {functions: {pause: null}}}
  - {name: in-a-builder, body: 'object o = new A().m(1).n(integer:"a").build()'}
  - name: in-a-value-for-a-loop-variable
    parameters: array xs
    body: 'for x in xs { x = integer:"a" }'
    arguments: [[]]
  - {name: in-a-left-operand, body: 'if false { ui.log(integer:"a" == 1) }'}
  - {name: in-a-skipped-operand, body: 'ui.log(false && boolean:1)'}
  - {name: in-a-returned-value, returns: integer, body: 'if false { return integer:"a" } return 1'}
  - {name: in-an-argument-of-a-function, program: 'void f(integer n) { return }', body: 'if false { f(integer:"a") }'}
  - {name: after-a-branch-that-returns, body: 'if true { return } integer x = "a"'}
  - {name: after-a-loop, body: 'for x in ui.list() { ui.log(x) } integer y = "a"'}
