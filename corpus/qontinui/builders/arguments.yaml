section: Expression Types, Builder Expression
level: must
ruling: QONTINUI-R42.record
rule: The steps of a builder are taken in order, and their arguments are evaluated.
cases:
  - name: in-order
    body: 'object o = new Area.Builder().at(ui.one(), ui.two()).width(ui.zero()).build()'
    input: {objects: {ui: {zero: 0, one: 1, two: 2}}}
    value: null
    calls: 'ui.one(); ui.two(); ui.zero()'
  - name: error-in-an-argument
    parameters: integer n
    body: 'object o = new Area.Builder().width(1 / n).build()'
    arguments: [0]
    error: [syntax, static, runtime]
  - name: unknown-name-in-an-argument
    body: 'object o = new Area.Builder().width(w).build()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R27.unknown-name]
  - name: nested-in-order
    body: 'object o = new A().m(ui.one()).n(new B().m(ui.two()).build(), ui.zero()).build()'
    input: {objects: {ui: {zero: 0, one: 1, two: 2}}}
    value: null
    calls: 'ui.one(); ui.two(); ui.zero()'
  - name: of-the-last-step
    body: 'object o = new A().build(ui.one())'
    input: {objects: {ui: {one: 1}}}
    value: null
    calls: 'ui.one()'
