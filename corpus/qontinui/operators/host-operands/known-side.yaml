section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R17
rule: An operand of known type is checked before the run, even beside one of unknown type.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
  error: static
cases:
  - {name: add-left, body: 'ui.log("a" + ui.one())'}
  - {name: add-right, body: 'ui.log(ui.one() + "a")'}
  - {name: divide-left, body: 'ui.log(true / ui.one())'}
  - {name: divide-right, body: 'ui.log(ui.one() / true)'}
  - {name: less-left, body: 'ui.log(true < ui.one())'}
  - {name: less-right, body: 'ui.log(ui.one() < true)'}
  - {name: at-least-left, body: 'ui.log(null >= ui.one())'}
  - {name: at-least-right, body: 'ui.log(ui.one() >= null)'}
  - {name: and-left, body: 'ui.log(1 && ui.one())'}
  - {name: and-right, body: 'ui.log(ui.one() && 1)'}
  - {name: or-left, body: 'ui.log("a" || ui.one())'}
  - {name: or-right, body: 'ui.log(ui.one() || "a")'}
