section: Expression Types, Binary Operation Expression
level: must
rule: An ordering whose operands turn out to be neither two numbers nor two strings fails in the run.
defaults:
  returns: boolean
  input: {objects: {ui: {'yes': true, 'no': false, one: 1, text: a, digits: '7', list: [1, 2], map: {k: 1}, nothing: null}}}
  error: [syntax, static, runtime]
  tolerates: [QONTINUI-R16.unknown-values]
cases:
  - name: string-fits-a-string
    body: 'return ui.text() < "b"'
    value: true
    premises: [QONTINUI-R25.strings]
    tolerates: []
  - name: string-fits-on-the-right
    body: 'return "b" <= ui.text()'
    value: false
    premises: [QONTINUI-R25.strings]
    tolerates: []
  - {name: string-against-integer, body: 'return ui.text() < 1', ruling: QONTINUI-R25.unlike}
  - {name: integer-against-string, body: 'return "a" > ui.one()', ruling: QONTINUI-R25.unlike}
  - {name: booleans, body: 'return ui.no() <= ui.yes()', premises: [QONTINUI-R25.booleans-and-arrays]}
  - {name: arrays, body: 'return ui.list() >= ui.list()', premises: [QONTINUI-R25.booleans-and-arrays]}
  - {name: 'null', body: 'return 0 >= ui.nothing()', ruling: QONTINUI-R25.unlike}
  - {name: digits-against-integer, body: 'return ui.digits() > 1', ruling: QONTINUI-R25.unlike}
  - {name: boolean-against-integer, body: 'return ui.yes() < 2', ruling: QONTINUI-R25.unlike}
  - {name: null-on-the-left, body: 'return ui.nothing() < 1', ruling: QONTINUI-R25.unlike}
  - {name: maps, body: 'return ui.map() <= ui.map()', ruling: QONTINUI-R25.unlike}
