section: Expression Types, Binary Operation Expression
level: open
ruling: [QONTINUI-R16, QONTINUI-R25]
rule: An ordering whose operands turn out to be neither two numbers nor two strings fails in the run.
defaults:
  returns: boolean
  input: {objects: {ui: {'yes': true, 'no': false, one: 1, text: a, list: [1, 2], nothing: null}}}
cases:
  - {name: string-fits-a-string, body: 'return ui.text() < "b"', value: true}
  - {name: string-fits-on-the-right, body: 'return "b" <= ui.text()', value: false}
  - {name: string-against-integer, body: 'return ui.text() < 1', error: runtime}
  - {name: integer-against-string, body: 'return "a" > ui.one()', error: runtime}
  - {name: booleans, body: 'return ui.no() <= ui.yes()', error: runtime}
  - {name: arrays, body: 'return ui.list() >= ui.list()', error: runtime}
  - {name: 'null', body: 'return 0 >= ui.nothing()', error: runtime}
