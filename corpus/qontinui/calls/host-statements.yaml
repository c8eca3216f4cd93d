section: Statement Types, Method Call Statement
level: must
ruling: QONTINUI-R40.receiver
rule: >-
  A call statement evaluates its arguments from left to right, calls the method or global function once, and drops the
  result.
defaults:
  input: {objects: {ui: {log: null, zero: 0, one: 1, two: 2}}}
  value: null
cases:
  - {name: no-arguments, body: 'ui.log()', calls: 'ui.log()'}
  - {name: every-simple-type, body: 'ui.log(true, "a", 1, 1.5)', calls: 'ui.log(true, "a", 1, 1.5)'}
  - {name: computed-arguments, body: 'integer x = 2; ui.log(x, x + 1)', calls: 'ui.log(2, 3)'}
  - name: arguments-in-order
    body: 'ui.log(ui.one(), ui.two(), ui.zero())'
    calls: 'ui.one(); ui.two(); ui.zero(); ui.log(1, 2, 0)'
  - {name: result-does-not-end-the-function, body: 'ui.one(); ui.two()', calls: 'ui.one(); ui.two()'}
  - name: array-is-one-argument
    parameters: array xs
    body: 'ui.log(xs)'
    arguments: [[1, 2]]
    calls: 'ui.log([1, 2])'
  - name: named-object
    body: 'db.open(); ui.open()'
    input: {objects: {ui: {open: null}, db: {open: null}}}
    calls: 'db.open(); ui.open()'
  - {name: global-function, body: 'pause(5, "s")', input: {functions: {pause: 1}}, calls: 'pause(5, "s")'}
  - name: object-in-a-parameter
    parameters: object page
    body: 'page.log(1)'
    arguments: [{$host: ui}]
    calls: 'ui.log(1)'
  - name: objects-in-a-loop
    parameters: array pages
    body: 'for page in pages { page.log(1) }'
    arguments: [[{$host: ui}]]
    calls: 'ui.log(1)'
  - {name: same-call-twice, body: 'ui.log(1); ui.log(1)', calls: 'ui.log(1); ui.log(1)'}
  - {name: falsy-arguments, body: 'ui.log(null, false, 0, "", [], {})', calls: 'ui.log(null, false, 0, "", [], {})'}
  - name: method-named-like-a-function
    program: 'void log(string s) { return }'
    body: 'ui.log(1, 2)'
    calls: 'ui.log(1, 2)'
  - name: receiver-reassigned
    parameters: 'object a, object b'
    body: 'object o = a; for n in [1, 2] { o.log(n); o = b }'
    arguments: [{$host: ui}, {$host: db}]
    input: {objects: {ui: {log: null}, db: {log: null}}}
    calls: 'ui.log(1); db.log(2)'
