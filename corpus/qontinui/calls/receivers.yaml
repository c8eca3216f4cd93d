section: Statement Types, Method Call Statement
level: must
rule: Only host objects have methods. A bad receiver or method fails in the run, after the arguments are evaluated.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
cases:
  - name: string
    body: 'string s = "a"; s.upper()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.built-in
    readings: {has-methods: {value: null}}
    tolerates: [QONTINUI-R41.phase]
    note: reaching the methods of the host language
  - name: integer
    body: 'integer n = 1; n.toString()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.built-in
    readings: {has-methods: {value: null}}
    tolerates: [QONTINUI-R41.phase]
  - name: array
    body: 'array xs = [1]; xs.pop()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.built-in
    readings: {has-methods: {value: null}}
    tolerates: [QONTINUI-R41.phase]
  - name: map-member
    body: 'object o = {"k": 1}; o.k()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.not-found
    tolerates: [QONTINUI-R41.built-in]
  - name: builder-result
    body: 'object o = new A().build(); o.build()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.built-in
    readings: {has-methods: {value: null}}
  - name: string-naming-a-host
    body: 'string s = "ui"; s.log(1)'
    error: [syntax, static, runtime]
    calls: []
    ruling: QONTINUI-R41.not-found
    tolerates: [QONTINUI-R41.built-in, QONTINUI-R41.phase]
  - name: bad-receiver-not-reached
    body: 'integer n = 1; if false { n.m() }'
    value: null
    ruling: QONTINUI-R41.phase
    readings: {before-the-run: {error: [syntax, static]}}
  - name: unknown-method-not-reached
    body: 'if false { ui.missing() } ui.log(1)'
    value: null
    calls: 'ui.log(1)'
    ruling: QONTINUI-R41.phase
    readings: {before-the-run: {error: [syntax, static]}}
  - name: arguments-before-an-unknown-method
    body: 'ui.missing(ui.one())'
    error: runtime
    calls: 'ui.one()'
    ruling: QONTINUI-R41.order
    readings: {receiver-first: {error: [syntax, static, runtime], calls: []}}
    premises: [QONTINUI-R43.failed-call]
    tolerates: [QONTINUI-R41.phase]
  - name: arguments-before-a-null-receiver
    body: 'object o = null; o.m(ui.one())'
    error: runtime
    calls: 'ui.one()'
    ruling: QONTINUI-R41.order
    readings: {receiver-first: {error: [syntax, static, runtime], calls: []}}
    premises: [QONTINUI-R43.failed-call]
    tolerates: [QONTINUI-R41.phase]
  - name: null-receiver-not-reached
    body: 'object o = null; if false { o.m() }'
    value: null
    ruling: QONTINUI-R41.phase
    readings: {before-the-run: {error: [syntax, static]}}
  - name: no-such-method-of-a-string
    body: 'string s = "a"; s.missing()'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.not-found
    tolerates: [QONTINUI-R41.built-in, QONTINUI-R41.phase]
  - name: element-is-no-receiver
    body: 'for x in [1] { x.log(1) }'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R41.not-found
    tolerates: [QONTINUI-R41.built-in]
