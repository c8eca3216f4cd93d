section: Complete Grammar Specification, Type System
level: must
ruling: QONTINUI-R15.widening
rule: >-
  A value is never converted when it is stored, passed or returned: an integer is no double, and a whole double no
  integer.
defaults:
  input: {objects: {ui: {one: 1, half: 0.5}}}
  error: [syntax, static]
cases:
  - name: initialised
    returns: double
    body: 'double x = 1; return x'
    readings: {widened: {value: 1.0}, as-it-is: {value: 1}}
  - name: assigned
    returns: double
    body: 'double x; x = 1; return x'
    readings: {widened: {value: 1.0}, as-it-is: {value: 1}}
  - {name: returned, returns: double, body: 'return 1', readings: {widened: {value: 1.0}, as-it-is: {value: 1}}}
  - name: passed
    program: 'double f(double x) { return x / 2 }'
    returns: double
    body: 'return f(1)'
    readings: {widened: {one_of: [{value: 0.5}, {error: runtime}]}}
  - name: sum-of-integers
    body: 'double x = 1 + 2'
    error: [syntax, static, runtime]
    readings: {widened: {value: null}}
    tolerates: [QONTINUI-R17.known-operands]
  - name: from-the-host
    returns: double
    body: 'double x = ui.one(); return x / 2'
    error: [syntax, static, runtime]
    readings: {widened: {value: 0.5}}
    tolerates: [QONTINUI-R16.unknown-values, QONTINUI-R24.mixing]
  - name: whole-double-from-the-host
    returns: integer
    body: 'integer x = ui.whole(); return x'
    input: {objects: {ui: {whole: 2.0}}}
    error: [syntax, static, runtime]
    ruling: QONTINUI-R15.narrowing
    readings: {when-whole: {value: 2}}
    tolerates: [QONTINUI-R16.unknown-values]
  - name: initialised-and-divided
    returns: double
    body: 'double x = 1; return x / 2'
    readings: {widened: {one_of: [{value: 0.5}, {error: runtime}]}}
    note: an integer that stays one in a double
  - name: assigned-and-divided
    returns: double
    body: 'double x = 0.5; x = 1; return x / 2'
    readings: {widened: {one_of: [{value: 0.5}, {error: runtime}]}}
  - name: returned-and-divided
    program: 'double f() { return 1 }'
    returns: double
    body: 'return f() / 2'
    readings: {widened: {one_of: [{value: 0.5}, {error: runtime}]}}
  - {name: still-a-double, body: 'double x = 1; integer y = x', ruling: []}
