section: Complete Grammar Specification, Type System
level: open
ruling: QONTINUI-R14
rule: An `array` takes only lists, and an `object` only maps, host objects and builder results.
defaults:
  input: {objects: {ui: {text: a, list: [1, 2], map: {k: 1}}}}
cases:
  - {name: boolean-for-array, body: 'array x = true', error: static}
  - {name: string-for-array, body: 'array x = "7"', error: static}
  - {name: integer-for-array, body: 'array x = 7', error: static}
  - {name: double-for-array, body: 'array x = 7.5', error: static}
  - {name: object-for-array, body: 'array x = {"k": 7}', error: static}
  - {name: boolean-for-object, body: 'object x = true', error: static}
  - {name: string-for-object, body: 'object x = "7"', error: static}
  - {name: integer-for-object, body: 'object x = 7', error: static}
  - {name: double-for-object, body: 'object x = 7.5', error: static}
  - {name: array-for-object, body: 'object x = [7]', error: static}
  - {name: host-list-for-object, body: 'object x = ui.list()', error: runtime}
  - {name: host-map-for-array, body: 'array x = ui.map()', error: runtime}
  - {name: host-string-for-object, body: 'object x = ui.text()', error: runtime}
