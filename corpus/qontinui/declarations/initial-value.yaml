section: Statement Types, Variable Declaration Statement
level: must
rule: A declaration makes a variable, which holds its initial value.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
cases:
  - {name: boolean, returns: boolean, body: 'boolean x = true; return x', value: true}
  - {name: string, returns: string, body: 'string x = "7"; return x', value: '7'}
  - {name: integer, returns: integer, body: 'integer x = 7; return x', value: 7}
  - {name: double, returns: double, body: 'double x = 7.5; return x', value: 7.5}
  - {name: array, returns: array, parameters: array xs, body: 'array x = xs; return x', arguments: [[7]], value: [7]}
  - name: object
    returns: object
    parameters: object o
    body: 'object x = o; return x'
    arguments: [{k: 7}]
    value: {k: 7}
  - name: false-is-a-value
    returns: boolean
    body: 'boolean x = false; return x'
    value: false
    note: taking a falsy value for none
  - {name: zero-is-a-value, returns: integer, body: 'integer x = 0; return x', value: 0}
  - {name: empty-string-is-a-value, returns: string, body: 'string x = ""; return x', value: ''}
  - {name: from-an-earlier-variable, returns: integer, body: 'integer x = 2; integer y = x * 3; return y', value: 6}
  - name: evaluated-once-and-at-once
    returns: integer
    body: 'integer x = ui.one(); ui.log(0); return x + x'
    value: 2
    calls: 'ui.one(); ui.log(0)'
  - {name: evaluated-though-unused, body: 'integer x = ui.one()', value: null, calls: 'ui.one()'}
