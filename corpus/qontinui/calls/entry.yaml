section: Complete Grammar Specification, Parameters
level: open
ruling: QONTINUI-R44
rule: An entry function that does not exist, or arguments that do not fit it, are a static error.
defaults:
  body: 'return'
  error: static
cases:
  - {name: unknown-function, input: {function: other}}
  - {name: host-function, input: {function: pause, functions: {pause: null}}}
  - {name: too-few, parameters: 'integer a, integer b', arguments: [1]}
  - {name: too-many, parameters: integer a, arguments: [1, 2]}
  - {name: wrong-type, parameters: integer a, arguments: [x]}
  - {name: wrong-second-type, parameters: 'integer a, string b', arguments: [1, 2]}
  - {name: boolean-for-integer, parameters: integer a, arguments: [true]}
  - {name: integer-for-double, parameters: double a, arguments: [1]}
  - {name: null-for-string, parameters: string a, arguments: [null]}
