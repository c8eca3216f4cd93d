section: Control Flow Semantics, Scoping Rules
level: must
ruling: QONTINUI-R27.error
rule: A name that no enclosing scope declares is an error. What a block declares ends with the block.
defaults:
  input: {objects: {ui: {log: null}}}
  error: [syntax, static, runtime]
  tolerates: [QONTINUI-R27]
cases:
  - {name: never-declared, body: 'ui.log(x)'}
  - {name: assignment-declares-nothing, body: 'x = 1'}
  - {name: undeclared-receiver, body: 'page.log(1)'}
  - {name: after-then, body: 'if true { integer x = 1 } ui.log(x)', note: a scope that leaks}
  - {name: after-else, body: 'if false { return } else { integer x = 1 } ui.log(x)'}
  - {name: assigned-after-a-block, body: 'if true { integer x = 1 } x = 2'}
  - {name: then-variable-in-else, body: 'if false { integer x = 1 } else { ui.log(x) }'}
  - {name: in-the-next-block, body: 'if true { integer x = 1 } if true { ui.log(x) }'}
  - {name: after-an-inner-block, body: 'if true { if true { integer x = 1 } ui.log(x) }'}
  - name: loop-variable-after-the-loop
    parameters: array xs
    body: 'for x in xs { ui.log(0) } ui.log(x)'
    arguments: [[1]]
  - name: loop-local-after-the-loop
    parameters: array xs
    body: 'for e in xs { integer x = 1 } ui.log(x)'
    arguments: [[1]]
  - {name: loop-variable-as-its-collection, body: 'for x in x { return }'}
  - name: from-the-iteration-before
    parameters: array xs
    body: 'for e in xs { if e == 2 { ui.log(x) } integer x = 1 }'
    arguments: [[1, 2]]
  - {name: local-of-the-caller, program: 'void f() { ui.log(x) }', body: 'integer x = 1; f()', note: dynamic scope}
  - name: parameter-of-the-caller
    program: 'void f() { ui.log(n) }'
    parameters: integer n
    body: 'f()'
    arguments: [1]
  - {name: local-of-the-callee, program: 'void f() { integer x = 1 }', body: 'f(); ui.log(x)'}
  - {name: parameter-of-the-callee, program: 'void f(integer n) { return }', body: 'f(1); ui.log(n)'}
  - {name: name-of-the-host-language, body: 'ui.log(toString)', note: a scope kept in a plain JavaScript object}
  - {name: case-matters, body: 'integer x = 1; ui.log(X)'}
