section: Error Handling, Runtime Errors
level: must
rule: A value whose type shows only in the run must still fit where it is stored, passed or returned.
defaults:
  input: {objects: {ui: {'yes': true, one: 1, half: 0.5, text: a, digits: '7', list: [1, 2], map: {k: 1}}}}
  error: [syntax, static, runtime]
  tolerates: [QONTINUI-R16.unknown-values]
cases:
  - {name: initial-value, body: 'integer x = ui.text()'}
  - {name: boolean-for-integer, body: 'integer x = ui.yes()', note: in Python a boolean is an integer}
  - {name: fraction-for-integer, body: 'integer x = ui.half()'}
  - {name: list-for-boolean, body: 'boolean x = ui.list()'}
  - {name: map-for-string, body: 'string x = ui.map()'}
  - {name: string-for-double, body: 'double x = ui.text()'}
  - {name: assignment, body: 'integer x = 1; x = ui.text()'}
  - {name: argument, program: 'void f(integer n) { return }', body: 'f(ui.text())'}
  - {name: result, returns: integer, body: 'return ui.text()'}
  - {name: result-that-is-dropped, program: 'integer f() { return ui.text() }', body: 'f()'}
  - {name: loop-variable, parameters: array xs, body: 'for e in xs { integer x = e }', arguments: [[a]]}
  - {name: digits-for-integer, body: 'integer x = ui.digits()'}
  - {name: digits-for-double, body: 'double x = ui.digits()'}
  - {name: boolean-for-double, body: 'double x = ui.yes()'}
  - {name: integer-for-boolean, body: 'boolean x = ui.one()'}
  - {name: integer-for-string, body: 'string x = ui.one()'}
  - {name: integer-for-array, body: 'array x = ui.one()'}
  - name: sum-for-integer
    body: 'integer x = ui.half() + ui.one()'
    tolerates: [QONTINUI-R16.unknown-values, QONTINUI-R17.unknown-operand, QONTINUI-R24.mixing]
  - {name: first-assignment, body: 'integer x; x = ui.text()'}
  - {name: second-assignment, body: 'integer x = 1; x = 2; x = ui.text()'}
  - {name: assignment-from-a-block, body: 'integer x = 1; if true { x = ui.text() }'}
  - {name: second-argument, program: 'void f(integer m, integer n) { return }', body: 'f(ui.one(), ui.text())'}
  - {name: result-from-a-loop, returns: string, body: 'for x in ui.list() { return x } return ""'}
  - {name: global-result, body: 'integer x = title()', input: {functions: {title: a}}}
