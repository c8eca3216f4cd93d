section: Expression Types, Binary Operation Expression
level: must
rule: '`/` gives the quotient of two numbers.'
cases:
  - {name: integer-integer, returns: double, body: 'return 7 / 2', value: 3.5, level: open, ruling: QONTINUI-R20}
  - name: integer-double
    returns: double
    body: 'return 7 / 2.5'
    value: 2.8
    level: open
    ruling: [QONTINUI-R20, QONTINUI-R24]
  - name: double-integer
    returns: double
    body: 'return 7.5 / 2'
    value: 3.75
    level: open
    ruling: [QONTINUI-R20, QONTINUI-R24]
  - {name: double-double, returns: double, body: 'return 7.5 / 2.5', value: 3.0}
  - {name: fraction, returns: double, body: 'return 1.0 / 4.0', value: 0.25}
  - {name: negative, returns: double, body: 'return -9.0 / 2.0', value: -4.5}
  - {name: zero-dividend, returns: double, body: 'return 0.0 / 2.0', value: 0.0}
  - name: integers-in-either-reading
    body: 'ui.log(8 / 2)'
    input: {objects: {ui: {log: null}}}
    one_of: [{value: null, calls: [{object: ui, method: log, arguments: [4]}]}, {value: null, calls: [{object: ui, method: log, arguments: [4.0]}]}]
    tolerates: [QONTINUI-R20]
