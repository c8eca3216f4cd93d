section: Statement Types, Method Call Statement
level: open
ruling: QONTINUI-R41
rule: Only host objects have methods. A bad receiver or method fails in the run, after the arguments are evaluated.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
cases:
  - {name: string, body: 'string s = "a"; s.upper()', error: runtime, note: reaching the methods of the host language}
  - {name: integer, body: 'integer n = 1; n.toString()', error: runtime}
  - {name: array, body: 'array xs = [1]; xs.pop()', error: runtime}
  - {name: map-member, body: 'object o = {"k": 1}; o.k()', error: runtime}
  - {name: builder-result, body: 'object o = new A().m(); o.build()', error: runtime}
  - {name: string-naming-a-host, body: 'string s = "ui"; s.log(1)', error: runtime, calls: []}
  - {name: bad-receiver-not-reached, body: 'integer n = 1; if false { n.m() }', value: null}
  - name: unknown-method-not-reached
    body: 'if false { ui.missing() } ui.log(1); ui.missing()'
    error: runtime
    calls: 'ui.log(1)'
  - {name: arguments-before-an-unknown-method, body: 'ui.missing(ui.one())', error: runtime, calls: 'ui.one()'}
  - {name: arguments-before-a-null-receiver, body: 'object o = null; o.m(ui.one())', error: runtime, calls: 'ui.one()'}
