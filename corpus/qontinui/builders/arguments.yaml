section: Expression Types, Builder Expression
level: must
rule: The steps of a builder are taken in order, and their arguments are evaluated.
cases:
  - name: in-order
    body: 'object o = new Area.Builder().at(ui.one(), ui.two()).width(ui.zero()).build()'
    input: {objects: {ui: {zero: 0, one: 1, two: 2}}}
    value: null
    calls: 'ui.one(); ui.two(); ui.zero()'
    level: open
    ruling: QONTINUI-R42
  - name: error-in-an-argument
    parameters: integer n
    body: 'object o = new Area.Builder().width(1 / n).build()'
    arguments: [0]
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R42]
  - name: unknown-name-in-an-argument
    body: 'object o = new Area.Builder().width(w).build()'
    error: [syntax, static, runtime]
    tolerates: [QONTINUI-R27, QONTINUI-R42]
