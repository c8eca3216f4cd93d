section: Expression Types, Binary Operation Expression
level: must
rule: The result of a host call is an operand like any other.
defaults:
  returns: boolean
  input: {objects: {ui: {'yes': true, 'no': false, one: 1, two: 2, half: 0.5, text: a}}}
cases:
  - {name: add, returns: integer, body: 'return ui.one() + ui.two()', value: 3}
  - {name: subtract, returns: integer, body: 'return 5 - ui.two()', value: 3}
  - {name: multiply, returns: double, body: 'return ui.half() * 3.0', value: 1.5}
  - {name: divide, returns: double, body: 'return ui.half() / ui.half()', value: 1.0}
  - {name: modulo, returns: integer, body: 'return 5 % ui.two()', value: 1}
  - {name: less, body: 'return ui.one() < ui.two()', value: true}
  - {name: greater, body: 'return ui.one() > 2', value: false}
  - {name: at-most, body: 'return 2 <= ui.two()', value: true}
  - {name: at-least, body: 'return ui.half() >= 1.5', value: false}
  - {name: equal, body: 'return ui.text() == "a"', value: true}
  - {name: unequal, body: 'return 1 != ui.one()', value: false}
  - {name: and, body: 'return ui.yes() && ui.no()', value: false}
  - {name: or, body: 'return ui.no() || ui.yes()', value: true}
