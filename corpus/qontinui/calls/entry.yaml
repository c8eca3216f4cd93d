section: Complete Grammar Specification, Parameters
level: must
ruling: QONTINUI-R44
rule: The function to run must exist, and its arguments must fit it.
defaults:
  body: 'return'
  error: [syntax, static, request]
  readings: {in-the-run: {error: runtime}, unchecked: {value: null}}
cases:
  - {name: unknown-function, input: {function: other}}
  - {name: host-function, input: {function: pause, functions: {pause: null}}}
  - {name: too-few, parameters: 'integer a, integer b', arguments: [1]}
  - {name: too-many, parameters: integer a, arguments: [1, 2]}
  - {name: wrong-type, parameters: integer a, arguments: [x]}
  - {name: wrong-second-type, parameters: 'integer a, string b', arguments: [1, 2]}
  - {name: boolean-for-integer, parameters: integer a, arguments: [true]}
  - name: integer-for-double
    returns: double
    parameters: double a
    body: 'return a'
    arguments: [1]
    error: [syntax, static, runtime, request]
    ruling: QONTINUI-R15.widening
    readings: {widened: {value: 1.0}, as-it-is: {value: 1}}
    tolerates: [QONTINUI-R44]
  - name: null-for-string
    parameters: string a
    arguments: [null]
    error: [syntax, static, runtime, request]
    ruling: QONTINUI-R12.string
    readings: {allowed: {value: null}}
    tolerates: [QONTINUI-R44]
