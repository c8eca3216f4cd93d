section: Complete Grammar Specification, Type System
level: open
ruling: QONTINUI-R14
rule: >-
  An array literal is a JSON list and an object literal a JSON map. Their contents are plain data, with numbers typed
  by their spelling.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: empty-array, returns: array, body: 'return []', value: []}
  - {name: empty-object, returns: object, body: 'return {}', value: {}}
  - {name: blanks-in-an-empty-object, returns: object, body: 'return {  }', value: {}}
  - name: mixed-array
    returns: array
    body: 'return [1, 1.0, 1e1, "a", true, false, null]'
    value: [1, 1.0, 10.0, a, true, false, null]
  - name: nested
    returns: object
    body: 'return {"a": [{"b": []}], "": null, "c": 2}'
    value: {a: [{b: []}], '': null, c: 2}
  - name: expression-is-data
    returns: array
    body: 'return [{"expressionType": "variable", "name": "x"}]'
    value: [{expressionType: variable, name: x}]
  - {name: protocol-form-is-data, returns: object, body: 'return {"$host": "ui"}', value: {$object: {$host: ui}}}
  - name: integer-inside-too-large
    body: 'ui.log([9223372036854775808])'
    error: static
    ruling: [QONTINUI-R13, QONTINUI-R14]
  - {name: double-inside-too-large, body: 'ui.log({"k": 1e309})', error: static, ruling: [QONTINUI-R13, QONTINUI-R14]}
  - {name: array-holding-boolean, body: 'ui.log(array:true)', error: static}
  - {name: array-holding-string, body: 'ui.log(array:"1")', error: static}
  - {name: array-holding-integer, body: 'ui.log(array:1)', error: static}
  - {name: array-holding-map, body: 'ui.log(array:{"k": 1})', error: static}
  - {name: object-holding-boolean, body: 'ui.log(object:true)', error: static}
  - {name: object-holding-string, body: 'ui.log(object:"1")', error: static}
  - {name: object-holding-integer, body: 'ui.log(object:1)', error: static}
  - {name: object-holding-list, body: 'ui.log(object:[1])', error: static}
  - name: prototype-key
    returns: object
    body: 'return {"__proto__": 1}'
    value: {__proto__: 1}
    note: copying a JavaScript object by assignment loses it
