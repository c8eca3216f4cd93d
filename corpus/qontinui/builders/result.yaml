section: Expression Types, Builder Expression
level: must
ruling: QONTINUI-R42.record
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
    ruling: QONTINUI-R42.last-step
    readings: {build-only: {error: [syntax, static, runtime]}}
  - name: step-after-build
    returns: object
    body: 'return new A().build().width(1)'
    value: {$built: {type: A, calls: [{method: build, arguments: []}, {method: width, arguments: [1]}]}}
    ruling: QONTINUI-R42.last-step
    readings: {build-only: {error: [syntax, static, runtime]}}
  - name: repeated-step
    returns: object
    body: 'return new A().add(1).add(2).build()'
    value: {$built: {type: A, calls: [{method: add, arguments: [1]}, {method: add, arguments: [2]}, {method: build, arguments: []}]}}
  - name: nested
    returns: object
    body: 'return new A().add(new B().build()).build()'
    value: {$built: {type: A, calls: [{method: add, arguments: [{$built: {type: B, calls: [{method: build, arguments: []}]}}]}, {method: build, arguments: []}]}}
  - name: fresh-each-time
    returns: object
    body: 'object o = null; for x in [1, 2] { o = new A().add(x).build() } return o'
    value: {$built: {type: A, calls: [{method: add, arguments: [2]}, {method: build, arguments: []}]}}
  - name: arguments-absent
    returns: object
    body: 'return new A().build(1)'
    at: /automation_functions/0/statements/0/value/methodCalls/0
    drop: arguments
    value: {$built: {type: A, calls: [{method: build, arguments: []}]}}
  - name: named-like-a-host
    returns: object
    body: 'return new ui().log(1).build()'
    input: {objects: {ui: {log: null}}}
    value: {$built: {type: ui, calls: [{method: log, arguments: [1]}, {method: build, arguments: []}]}}
    calls: []
  - name: is-no-array
    body: 'array xs = new A().build()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R17.known-operands]
  - name: passed-to-the-host
    body: 'ui.log(new A().m(null, false).build())'
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log({"$built": {"type": "A", "calls": [{"method": "m", "arguments": [null, false]}, {"method": "build", "arguments": []}]}})'
  - name: keeps-the-values-of-its-time
    returns: object
    body: 'integer w = 1; object o = new A().m(w).build(); w = 2; return o'
    value: {$built: {type: A, calls: [{method: m, arguments: [1]}, {method: build, arguments: []}]}}
  - name: step-named-like-a-function
    program: 'integer m() { return 1 }'
    returns: object
    body: 'return new A().m().build()'
    value: {$built: {type: A, calls: [{method: m, arguments: []}, {method: build, arguments: []}]}}
