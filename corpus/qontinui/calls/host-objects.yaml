section: Statement Types, Method Call Statement
level: must
rule: A host object is a value of type `object`. A variable may hide it, and it cannot be assigned.
defaults:
  input: {objects: {ui: {log: null}, db: {log: null}}}
cases:
  - name: returned
    returns: object
    body: 'return ui'
    value: {$host: ui}
    ruling: QONTINUI-R40.value
    readings: {receiver-only: {error: [syntax, static, runtime]}}
  - name: passed-to-the-host
    body: 'ui.log(ui)'
    value: null
    calls: 'ui.log({"$host": "ui"})'
    ruling: QONTINUI-R40.value
    readings: {receiver-only: {error: [syntax, static, runtime]}}
  - name: stored
    body: 'object page = ui; page.log(1)'
    value: null
    calls: 'ui.log(1)'
    premises: [QONTINUI-R40.value]
  - name: passed-to-a-function
    program: 'void f(object page) { page.log(1) }'
    body: 'f(ui)'
    value: null
    calls: 'ui.log(1)'
    premises: [QONTINUI-R40.value]
  - name: hidden-by-a-variable
    parameters: object page
    body: 'if true { object ui = page; ui.log(1) } ui.log(2)'
    arguments: [{$host: db}]
    value: null
    calls: 'db.log(1); ui.log(2)'
    ruling: QONTINUI-R40.receiver
  - name: hidden-by-a-parameter
    returns: integer
    parameters: integer ui
    body: 'return ui'
    arguments: [4]
    value: 4
    ruling: QONTINUI-R40.receiver
  - name: hiding-variable-is-assignable
    returns: integer
    body: 'integer ui = 1; ui = 2; return ui'
    value: 2
    ruling: QONTINUI-R40.receiver
  - name: has-a-known-type
    body: 'string s = ui'
    error: [syntax, static]
    ruling: QONTINUI-R40.value
    readings: {untyped: {error: runtime}}
  - name: assigned
    body: 'ui = null'
    error: [syntax, static]
    ruling: QONTINUI-R40.assignment
    readings: {when-reached: {error: runtime}, allowed: {value: null}}
  - name: receiver-hidden-by-a-parameter
    parameters: object ui
    body: 'ui.log(1)'
    arguments: [{$host: db}]
    value: null
    calls: 'db.log(1)'
    ruling: QONTINUI-R40.receiver
  - name: hidden-by-a-loop-variable
    body: 'for ui in [4] { db.log(ui) }'
    value: null
    calls: 'db.log(4)'
    ruling: QONTINUI-R40.receiver
  - name: hidden-by-null
    parameters: object ui
    body: 'ui.log(1)'
    arguments: [null]
    error: runtime
    ruling: QONTINUI-R40.receiver
  - name: not-hidden-in-a-callee
    program: 'void f() { ui.log(1) }'
    parameters: object ui
    body: 'f()'
    arguments: [{$host: db}]
    value: null
    calls: 'ui.log(1)'
    ruling: QONTINUI-R40.receiver
    note: dynamic scope in the run alone
  - name: handed-on
    returns: object
    parameters: object page
    body: 'db.log(page); return page'
    arguments: [{$host: ui}]
    value: {$host: ui}
    calls: 'db.log({"$host": "ui"})'
    ruling: QONTINUI-R40.receiver
  - name: without-methods
    returns: object
    body: 'return idle'
    input: {objects: {idle: {}}}
    value: {$host: idle}
    premises: [QONTINUI-R40.value]
