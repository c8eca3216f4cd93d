section: Expression Types, Method Call Expression
level: must
ruling: QONTINUI-R40.receiver
rule: A call expression evaluates its arguments from left to right, and gives the result of the call.
defaults:
  input: {objects: {ui: {'no': false, zero: 0, one: 1, two: 2, half: 0.5, text: a, list: [1, 2], map: {k: 1}}}}
cases:
  - {name: boolean, returns: boolean, body: 'return ui.no()', value: false}
  - {name: string, returns: string, body: 'return ui.text()', value: a}
  - {name: integer, returns: integer, body: 'return ui.zero()', value: 0}
  - {name: double, returns: double, body: 'return ui.half()', value: 0.5}
  - {name: array, returns: array, body: 'return ui.list()', value: [1, 2]}
  - {name: object, returns: object, body: 'return ui.map()', value: {k: 1}}
  - name: arguments-in-order
    returns: integer
    body: 'return ui.zero(ui.one(), ui.two())'
    value: 0
    calls: 'ui.one(); ui.two(); ui.zero(1, 2)'
  - name: innermost-first
    returns: integer
    body: 'return ui.zero(ui.one(ui.two()))'
    value: 0
    calls: 'ui.two(); ui.one(2); ui.zero(1)'
  - name: called-each-time
    returns: integer
    body: 'return ui.one() + ui.one()'
    value: 2
    calls: 'ui.one(); ui.one()'
  - name: global-function
    returns: integer
    body: 'return now()'
    input: {functions: {now: 12}}
    value: 12
    calls: 'now()'
  - name: object-from-a-call
    returns: string
    body: 'object tab = ui.open(); return tab.title()'
    input: {objects: {ui: {open: {$host: t}}, t: {title: Home}}}
    value: Home
    calls: 'ui.open(); t.title()'
  - name: object-goes-to-the-host
    program: 'integer one() { return 5 }'
    returns: integer
    body: 'return ui.one()'
    value: 1
  - name: null-result
    returns: object
    body: 'return ui.nothing()'
    input: {objects: {ui: {nothing: null}}}
    value: null
  - name: falsy-global-results
    body: 'put(nothing(), no(), zero())'
    input: {functions: {put: null, nothing: null, 'no': false, zero: 0}}
    value: null
    calls: 'nothing(); no(); zero(); put(null, false, 0)'
    note: a falsy result taken for a missing function
  - name: whole-double
    returns: double
    body: 'return ui.whole() / 4'
    input: {objects: {ui: {whole: 2.0}}}
    one_of: [{value: 0.5}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R24.mixing]
  - name: same-method-of-two-objects
    returns: integer
    body: 'return (a.n() * 10) + b.n()'
    input: {objects: {a: {n: 1}, b: {n: 2}}, functions: {n: 3}}
    value: 12
