section: Complete Grammar Specification, Type System
level: open
ruling: QONTINUI-R15
rule: >-
  A value is never converted when it is stored, passed or returned: an integer is no double, and a whole double no
  integer.
defaults:
  input: {objects: {ui: {one: 1, half: 0.5}}}
cases:
  - {name: initialised, body: 'double x = 1', error: static}
  - {name: assigned, body: 'double x; x = 1', error: static}
  - {name: returned, returns: double, body: 'return 1', error: static}
  - {name: passed, program: 'void f(double x) { return }', body: 'f(1)', error: static}
  - {name: sum-of-integers, body: 'double x = 1 + 2', error: static}
  - {name: from-the-host, body: 'double x = ui.one()', error: runtime}
  - {name: whole-double-from-the-host, body: 'integer x = ui.half() * 2.0', error: runtime}
