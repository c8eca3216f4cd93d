section: Error Handling, Runtime Errors
level: must
rule: A value whose type shows only in the run must still fit where it is stored, passed or returned.
defaults:
  input: {objects: {ui: {'yes': true, half: 0.5, text: a, list: [1, 2], map: {k: 1}}}}
  error: [static, runtime]
  tolerates: [QONTINUI-R16]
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
