section: Error Handling, Compile-Time Errors
level: open
ruling: QONTINUI-R16
rule: An operand, condition or collection whose type is known to be wrong is found before the run, reached or not.
defaults:
  input: {objects: {ui: {log: null}}}
  error: static
cases:
  - {name: add-left, body: 'if false { ui.log("7" + 2) }'}
  - {name: add-right, body: 'if false { ui.log(7 + true) }'}
  - {name: subtract-left, body: 'if false { ui.log("7" - 2) }'}
  - {name: subtract-right, body: 'if false { ui.log(7 - true) }'}
  - {name: multiply-left, body: 'if false { ui.log("7" * 2) }'}
  - {name: multiply-right, body: 'if false { ui.log(7 * true) }'}
  - {name: divide-left, body: 'if false { ui.log("7" / 2) }'}
  - {name: divide-right, body: 'if false { ui.log(7 / true) }'}
  - {name: modulo-left, body: 'if false { ui.log("7" % 2) }'}
  - {name: modulo-right, body: 'if false { ui.log(7 % true) }'}
  - {name: add-two-strings, body: 'if false { ui.log("7" + "2") }'}
  - {name: and-left, body: 'if false { ui.log(7 && true) }'}
  - {name: and-right, body: 'if false { ui.log(true && 2) }'}
  - {name: or-left, body: 'if false { ui.log(7 || true) }'}
  - {name: or-right, body: 'if false { ui.log(false || 2) }'}
  - {name: condition, body: 'if false { if 1 { return } }'}
  - {name: null-condition, body: 'if false { if null { return } }'}
  - {name: collection, body: 'if false { for x in 3 { return } }'}
  - {name: result-of-a-function, program: 'string f() { return "a" }', body: 'if false { ui.log(f() + 1) }'}
