section: Complete Grammar Specification, Type System
level: must
rule: An `array` takes only lists, and an `object` only maps, host objects and builder results.
defaults:
  input: {objects: {ui: {text: a, list: [1, 2], map: {k: 1}}}}
  error: [syntax, static]
cases:
  - {name: boolean-for-array, body: 'array x = true', ruling: QONTINUI-R14.data}
  - {name: string-for-array, body: 'array x = "7"', ruling: QONTINUI-R14.data}
  - {name: integer-for-array, body: 'array x = 7', ruling: QONTINUI-R14.data}
  - {name: double-for-array, body: 'array x = 7.5', ruling: QONTINUI-R14.data}
  - {name: object-for-array, body: 'array x = {"k": 7}', ruling: QONTINUI-R14.data}
  - name: boolean-for-object
    body: 'object x = true'
    ruling: QONTINUI-R14.object
    readings: {anything: {value: null}}
  - {name: string-for-object, body: 'object x = "7"', ruling: QONTINUI-R14.object, readings: {anything: {value: null}}}
  - {name: integer-for-object, body: 'object x = 7', ruling: QONTINUI-R14.object, readings: {anything: {value: null}}}
  - {name: double-for-object, body: 'object x = 7.5', ruling: QONTINUI-R14.object, readings: {anything: {value: null}}}
  - name: array-for-object
    body: 'object x = [7]'
    ruling: QONTINUI-R14.object
    readings: {arrays-too: {value: null}, anything: {value: null}}
  - name: host-list-for-object
    body: 'object x = ui.list()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R14.object
    readings: {arrays-too: {value: null}, anything: {value: null}}
    tolerates: [QONTINUI-R16.unknown-values]
  - name: host-map-for-array
    body: 'array x = ui.map()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R14.data
    tolerates: [QONTINUI-R16.unknown-values]
  - name: host-string-for-object
    body: 'object x = ui.text()'
    error: [syntax, static, runtime]
    premises: [QONTINUI-R14.object]
    tolerates: [QONTINUI-R16.unknown-values]
  - name: host-string-for-array
    body: 'array x = ui.text()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R14.data
    tolerates: [QONTINUI-R16.unknown-values]
