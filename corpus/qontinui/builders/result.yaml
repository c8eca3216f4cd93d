section: Expression Types, Builder Expression
level: open
ruling: QONTINUI-R42
rule: >-
  Any builder type and method exist. The result is an object that records every step, with or without a `build`, and
  no step is a host call.
cases:
  - name: only-build
    returns: object
    body: 'return new Area.Builder().build()'
    value: {$built: {type: Area.Builder, calls: [{method: build, arguments: []}]}}
    calls: []
  - name: steps-in-order
    returns: object
    body: 'integer w = 3; return new A().at(1, "a").width(w + 1).build()'
    value: {$built: {type: A, calls: [{method: at, arguments: [1, a]}, {method: width, arguments: [4]}, {method: build, arguments: []}]}}
  - name: without-build
    returns: object
    body: 'return new A().width(1)'
    value: {$built: {type: A, calls: [{method: width, arguments: [1]}]}}
  - name: step-after-build
    returns: object
    body: 'return new A().build().width(1)'
    value: {$built: {type: A, calls: [{method: build, arguments: []}, {method: width, arguments: [1]}]}}
  - name: repeated-step
    returns: object
    body: 'return new A().add(1).add(2)'
    value: {$built: {type: A, calls: [{method: add, arguments: [1]}, {method: add, arguments: [2]}]}}
  - name: nested
    returns: object
    body: 'return new A().add(new B().build())'
    value: {$built: {type: A, calls: [{method: add, arguments: [{$built: {type: B, calls: [{method: build, arguments: []}]}}]}]}}
  - name: fresh-each-time
    returns: object
    body: 'object o; for x in [1, 2] { o = new A().add(x) } return o'
    value: {$built: {type: A, calls: [{method: add, arguments: [2]}]}}
  - name: arguments-absent
    returns: object
    body: 'return new A().m(1)'
    at: /automation_functions/0/statements/0/value/methodCalls/0
    drop: arguments
    value: {$built: {type: A, calls: [{method: m, arguments: []}]}}
  - name: named-like-a-host
    returns: object
    body: 'return new ui().log(1)'
    input: {objects: {ui: {log: null}}}
    value: {$built: {type: ui, calls: [{method: log, arguments: [1]}]}}
    calls: []
  - {name: is-no-array, body: 'array xs = new A().build()', error: static}
