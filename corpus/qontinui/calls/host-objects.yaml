section: Statement Types, Method Call Statement
level: open
ruling: QONTINUI-R40
rule: A host object is a value of type `object`. A variable may hide it, and it cannot be assigned.
defaults:
  input: {objects: {ui: {log: null}, db: {log: null}}}
cases:
  - {name: returned, returns: object, body: 'return ui', value: {$host: ui}}
  - {name: passed-to-the-host, body: 'ui.log(ui)', value: null, calls: 'ui.log({"$host": "ui"})'}
  - {name: stored, body: 'object page = ui; page.log(1)', value: null, calls: 'ui.log(1)'}
  - name: passed-to-a-function
    program: 'void f(object page) { page.log(1) }'
    body: 'f(ui)'
    value: null
    calls: 'ui.log(1)'
  - name: hidden-by-a-variable
    body: 'if true { object ui = db; ui.log(1) } ui.log(2)'
    value: null
    calls: 'db.log(1); ui.log(2)'
  - {name: hidden-by-a-parameter, returns: integer, parameters: integer ui, body: 'return ui', arguments: [4], value: 4}
  - {name: hiding-variable-is-assignable, returns: integer, body: 'integer ui = 1; ui = 2; return ui', value: 2}
  - {name: has-a-known-type, body: 'string s = ui', error: static}
  - {name: assigned, body: 'ui = db', error: static}
