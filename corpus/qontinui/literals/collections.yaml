section: Complete Grammar Specification, Type System
level: must
rule: >-
  An array literal is a JSON list and an object literal a JSON map. Their contents are plain data, with numbers typed
  by their spelling.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: empty-array, returns: array, body: 'return []', value: [], ruling: QONTINUI-R14.data}
  - {name: empty-object, returns: object, body: 'return {}', value: {}, ruling: QONTINUI-R14.data}
  - {name: blanks-in-an-empty-object, returns: object, body: 'return {  }', value: {}, ruling: QONTINUI-R14.data}
  - name: mixed-array
    returns: array
    body: 'return [1, 1.5, "a", true, false, null]'
    value: [1, 1.5, a, true, false, null]
    ruling: QONTINUI-R14.mixed-array
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: nested
    returns: object
    body: 'return {"a": [{"b": []}], "": null, "c": 2}'
    value: {a: [{b: []}], '': null, c: 2}
    ruling: QONTINUI-R14.data
  - name: expression-is-data
    returns: array
    body: 'return [{"expressionType": "variable", "name": "x"}]'
    value: [{expressionType: variable, name: x}]
    ruling: QONTINUI-R14.data
  - name: protocol-form-is-data
    returns: object
    body: 'return {"$host": "ui"}'
    value: {$object: {$host: ui}}
    ruling: QONTINUI-R14.data
  - name: integer-inside-too-large
    body: 'array xs = [9223372036854775808]'
    error: [syntax, static]
    ruling: QONTINUI-R13.integer-range
    readings: {unbounded: {value: null}, rounded: {value: null}, when-reached: {error: runtime}}
  - name: double-inside-too-large
    body: 'ui.log({"k": 1e309})'
    error: [syntax, static]
    ruling: QONTINUI-R13.double-range
    readings: {infinite: {value: null}, refused: {error: runtime}}
  - {name: array-holding-boolean, body: 'ui.log(array:true)', error: [syntax, static], ruling: QONTINUI-R14.data}
  - {name: array-holding-string, body: 'ui.log(array:"1")', error: [syntax, static], ruling: QONTINUI-R14.data}
  - {name: array-holding-integer, body: 'ui.log(array:1)', error: [syntax, static], ruling: QONTINUI-R14.data}
  - {name: array-holding-map, body: 'ui.log(array:{"k": 1})', error: [syntax, static], ruling: QONTINUI-R14.data}
  - name: object-holding-boolean
    body: 'ui.log(object:true)'
    error: [syntax, static]
    ruling: QONTINUI-R14.object
    readings: {anything: {value: null}}
  - name: object-holding-string
    body: 'ui.log(object:"1")'
    error: [syntax, static]
    ruling: QONTINUI-R14.object
    readings: {anything: {value: null}}
  - name: object-holding-integer
    body: 'ui.log(object:1)'
    error: [syntax, static]
    ruling: QONTINUI-R14.object
    readings: {anything: {value: null}}
  - name: object-holding-list
    body: 'ui.log(object:[1])'
    error: [syntax, static]
    ruling: QONTINUI-R14.object
    readings: {arrays-too: {value: null}, anything: {value: null}}
  - name: prototype-key
    returns: object
    body: 'return {"__proto__": 1}'
    value: {__proto__: 1}
    ruling: QONTINUI-R14.data
    note: copying a JavaScript object by assignment loses it
  - name: whole-doubles-inside
    returns: array
    body: 'return [1.0, 1e1]'
    value: [1.0, 10.0]
    ruling: QONTINUI-R13.spelling
    readings: {by-value: {value: [1, 10]}}
