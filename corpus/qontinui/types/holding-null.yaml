section: Complete Grammar Specification, Type System
level: must
rule: Only `object` and `array` hold null.
defaults:
  input: {objects: {ui: {log: null, nothing: null}}}
cases:
  - {name: object, returns: object, body: 'object x = null; return x', value: null, ruling: QONTINUI-R12.object}
  - name: array
    returns: array
    body: 'array x = null; return x'
    value: null
    ruling: QONTINUI-R12.array
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: object-literal, returns: object, body: 'return object:null', value: null, ruling: QONTINUI-R12.object}
  - name: array-literal
    returns: array
    body: 'return array:null'
    value: null
    ruling: QONTINUI-R12.array
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: assigned
    returns: array
    body: 'array x = [1]; x = null; return x'
    value: null
    premises: [QONTINUI-R12.array]
  - name: from-the-host
    returns: array
    body: 'array x = ui.nothing(); return x'
    value: null
    premises: [QONTINUI-R12.array]
  - name: passed
    program: 'void f(array xs) { ui.log(xs) }'
    body: 'f(null)'
    value: null
    calls: 'ui.log(null)'
    premises: [QONTINUI-R12.array]
  - name: boolean
    body: 'boolean x = null'
    error: [syntax, static]
    ruling: QONTINUI-R12.others
    readings: {allowed: {value: null}}
  - name: string
    body: 'string x = null'
    error: [syntax, static]
    ruling: QONTINUI-R12.string
    readings: {allowed: {value: null}}
  - name: integer
    body: 'integer x = null'
    error: [syntax, static]
    ruling: QONTINUI-R12.others
    readings: {allowed: {value: null}}
  - name: double
    body: 'double x = null'
    error: [syntax, static]
    ruling: QONTINUI-R12.others
    readings: {allowed: {value: null}}
  - name: boolean-literal
    body: 'ui.log(boolean:null)'
    error: [syntax, static]
    ruling: QONTINUI-R12.others
    readings: {allowed: {value: null}}
  - name: string-literal
    body: 'ui.log(string:null)'
    error: [syntax, static]
    ruling: QONTINUI-R12.string
    readings: {allowed: {value: null, calls: 'ui.log(null)'}}
  - name: integer-literal
    body: 'ui.log(integer:null)'
    error: [syntax, static]
    ruling: QONTINUI-R12.others
    readings: {allowed: {value: null}}
  - name: double-literal
    body: 'ui.log(double:null)'
    error: [syntax, static]
    ruling: QONTINUI-R12.others
    readings: {allowed: {value: null}}
  - name: string-from-the-host
    body: 'string x = ui.nothing()'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R12.string]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: string-result
    returns: string
    body: 'return null'
    error: [syntax, static]
    premises: [QONTINUI-R12.string]
  - name: integer-from-the-host
    body: 'integer x = ui.nothing()'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R12.others]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: object-from-the-host
    returns: object
    body: 'object x = ui.nothing(); return x'
    value: null
    ruling: QONTINUI-R12.object
  - name: integer-is-not-zero
    returns: integer
    body: 'return ui.nothing()'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R12.others]
    tolerates: [QONTINUI-R16.unknown-values]
    note: null converted to a number
  - name: double-is-not-zero
    returns: double
    body: 'return ui.nothing()'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R12.others]
    tolerates: [QONTINUI-R16.unknown-values]
    note: null converted to a number
