section: Expression Types, Binary Operation Expression
level: must
rule: '`/` gives the quotient of two numbers.'
cases:
  - name: integer-integer
    body: 'ui.log(7 / 2)'
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(3.5)'
    ruling: QONTINUI-R20
    readings: {truncated: {value: null, calls: 'ui.log(3)'}, floored: {value: null, calls: 'ui.log(3)'}}
  - {name: integer-double, returns: double, body: 'return 7 / 2.5', value: 2.8, premises: [QONTINUI-R24.mixing]}
  - {name: double-integer, returns: double, body: 'return 7.5 / 2', value: 3.75, premises: [QONTINUI-R24.mixing]}
  - {name: double-double, returns: double, body: 'return 7.5 / 2.5', value: 3.0}
  - {name: fraction, returns: double, body: 'return 1.0 / 4.0', value: 0.25}
  - {name: negative, returns: double, body: 'return -9.0 / 2.0', value: -4.5}
  - {name: zero-dividend, returns: double, body: 'return 0.0 / 2.0', value: 0.0}
  - name: integers-in-either-reading
    body: 'ui.log(8 / 2)'
    input: {objects: {ui: {log: null}}}
    one_of: [{value: null, calls: 'ui.log(4)'}, {value: null, calls: 'ui.log(4.0)'}]
    tolerates: [QONTINUI-R20]
  - name: zero-integer-dividend
    body: 'ui.log(0 / 5)'
    input: {objects: {ui: {log: null}}}
    one_of: [{value: null, calls: 'ui.log(0)'}, {value: null, calls: 'ui.log(0.0)'}]
    tolerates: [QONTINUI-R20]
  - name: below-one
    returns: double
    body: 'return 1.0 / 0.5'
    value: 2.0
    note: a divisor rounded before it is tested for zero
  - {name: not-rounded, returns: double, body: 'return 1.0 / 3.0', value: 0.3333333333333333}
  - name: tiny-divisor
    returns: double
    body: 'return 1e-300 / 1e-300'
    value: 1.0
    note: a test for zero with a tolerance
