section: Complete Grammar Specification, Type System
level: open
ruling: QONTINUI-R12
rule: Only `object` and `array` hold null.
defaults:
  input: {objects: {ui: {log: null, nothing: null}}}
cases:
  - {name: object, returns: object, body: 'object x = null; return x', value: null}
  - {name: array, returns: array, body: 'array x = null; return x', value: null}
  - {name: object-literal, returns: object, body: 'return object:null', value: null}
  - {name: array-literal, returns: array, body: 'return array:null', value: null}
  - {name: assigned, returns: array, body: 'array x = [1]; x = null; return x', value: null}
  - {name: from-the-host, returns: array, body: 'array x = ui.nothing(); return x', value: null}
  - name: passed
    program: 'boolean f(array xs) { return xs == null }'
    returns: boolean
    body: 'return f(null)'
    value: true
  - {name: boolean, body: 'boolean x = null', error: static}
  - {name: string, body: 'string x = null', error: static}
  - {name: integer, body: 'integer x = null', error: static}
  - {name: double, body: 'double x = null', error: static}
  - {name: boolean-literal, body: 'ui.log(boolean:null)', error: static}
  - {name: string-literal, body: 'ui.log(string:null)', error: static}
  - {name: integer-literal, body: 'ui.log(integer:null)', error: static}
  - {name: double-literal, body: 'ui.log(double:null)', error: static}
  - {name: string-from-the-host, body: 'string x = ui.nothing()', error: runtime}
  - {name: string-result, returns: string, body: 'return null', error: static}
