section: Expression Types, Binary Operation Expression
level: must
ruling: QONTINUI-R18.short-circuit
rule: The left operand is evaluated once, then the right one once.
defaults:
  input: {objects: {ui: {log: null, one: 1, two: 2}}}
  value: null
cases:
  - {name: add, body: 'ui.log(ui.two() + ui.one())', calls: 'ui.two(); ui.one(); ui.log(3)'}
  - {name: modulo, body: 'ui.log(ui.two() % ui.one())', calls: 'ui.two(); ui.one(); ui.log(0)'}
  - {name: greater, body: 'ui.log(ui.two() > ui.one())', calls: 'ui.two(); ui.one(); ui.log(true)'}
  - {name: at-most, body: 'ui.log(ui.two() <= ui.one())', calls: 'ui.two(); ui.one(); ui.log(false)'}
  - {name: unequal, body: 'ui.log(ui.two() != ui.one())', calls: 'ui.two(); ui.one(); ui.log(true)'}
  - name: nested
    body: 'ui.log((ui.one(1) + ui.one(2)) * (ui.one(3) + ui.one(4)))'
    calls: 'ui.one(1); ui.one(2); ui.one(3); ui.one(4); ui.log(4)'
  - {name: zero-does-not-cut-a-product, body: 'ui.log(0 * ui.one())', calls: 'ui.one(); ui.log(0)'}
  - {name: subtract, body: 'ui.log(ui.two() - ui.one())', calls: 'ui.two(); ui.one(); ui.log(1)'}
  - name: divide
    body: 'boolean b = (ui.two() / ui.one()) == (ui.two(0) / 1)'
    calls: 'ui.two(); ui.one(); ui.two(0)'
    tolerates: [QONTINUI-R20]
  - {name: less, body: 'ui.log(ui.two() < ui.one())', calls: 'ui.two(); ui.one(); ui.log(false)'}
  - {name: at-least, body: 'ui.log(ui.two() >= ui.one())', calls: 'ui.two(); ui.one(); ui.log(true)'}
  - {name: equal, body: 'ui.log(ui.one() == ui.one())', calls: 'ui.one(); ui.one(); ui.log(true)'}
