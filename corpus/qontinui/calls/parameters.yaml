section: Complete Grammar Specification, Parameters
level: must
rule: A function finds each argument under the name of its parameter.
defaults:
  body: 'return x'
cases:
  - {name: boolean, returns: boolean, parameters: boolean x, arguments: [true], value: true}
  - {name: string, returns: string, parameters: string x, arguments: ['7'], value: '7'}
  - {name: integer, returns: integer, parameters: integer x, arguments: [7], value: 7}
  - {name: double, returns: double, parameters: double x, arguments: [7.5], value: 7.5}
  - {name: array, returns: array, parameters: array x, arguments: [[7]], value: [7]}
  - {name: object, returns: object, parameters: object x, arguments: [{k: 7}], value: {k: 7}}
  - name: by-position
    parameters: 'string c, boolean a, integer b'
    body: 'ui.log(a, b, c)'
    arguments: ['', false, 0]
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(false, 0, "")'
  - {name: whole-double, returns: double, parameters: double x, arguments: [7.0], value: 7.0}
  - name: map-like-a-host
    returns: object
    parameters: object x
    arguments: [{$object: {$host: ui}}]
    value: {$object: {$host: ui}}
