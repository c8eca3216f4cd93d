section: Expression Types, Binary Operation Expression
level: must
ruling: QONTINUI-R20
rule: '`/` turns both operands into doubles, and gives a double.'
defaults:
  input: {objects: {ui: {log: null}}}
  value: null
cases:
  - name: exact
    body: 'ui.log(6 / 3)'
    calls: 'ui.log(2.0)'
    readings:
      truncated: {value: null, calls: 'ui.log(2)'}
      floored: {value: null, calls: 'ui.log(2)'}
      whole-when-exact: {value: null, calls: 'ui.log(2)'}
  - name: negative
    body: 'ui.log(-7 / 2)'
    calls: 'ui.log(-3.5)'
    readings: {truncated: {value: null, calls: 'ui.log(-3)'}, floored: {value: null, calls: 'ui.log(-4)'}}
  - name: third
    body: 'ui.log(1 / 3)'
    calls: 'ui.log(0.3333333333333333)'
    readings: {truncated: {value: null, calls: 'ui.log(0)'}, floored: {value: null, calls: 'ui.log(0)'}}
  - name: smallest-by-minus-one
    returns: boolean
    body: 'return (-9223372036854775808 / -1) > (1 / 1)'
    value: true
    ruling: []
    premises: [QONTINUI-R20, QONTINUI-R23.width]
    tolerates: [QONTINUI-R24.exactness]
  - name: converts-first
    returns: double
    body: 'return 9007199254740993 / 3'
    value: 3002399751580330.5
    ruling: QONTINUI-R24.exactness
    readings: {exact: {value: 3002399751580331.0}}
    premises: [QONTINUI-R20, QONTINUI-R23.width]
  - name: negative-divisor
    body: 'ui.log(8 / -3)'
    calls: 'ui.log(-2.6666666666666665)'
    readings: {truncated: {value: null, calls: 'ui.log(-2)'}, floored: {value: null, calls: 'ui.log(-3)'}}
  - name: both-negative
    body: 'ui.log(-8 / -3)'
    calls: 'ui.log(2.6666666666666665)'
    readings: {truncated: {value: null, calls: 'ui.log(2)'}, floored: {value: null, calls: 'ui.log(2)'}}
  - name: exact-negative
    body: 'ui.log(-6 / 3)'
    calls: 'ui.log(-2.0)'
    readings:
      truncated: {value: null, calls: 'ui.log(-2)'}
      floored: {value: null, calls: 'ui.log(-2)'}
      whole-when-exact: {value: null, calls: 'ui.log(-2)'}
  - name: stored-in-an-integer
    returns: integer
    body: 'integer x = 7 / 2; return x'
    error: [syntax, static, runtime]
    readings: {truncated: {value: 3}, floored: {value: 3}}
    tolerates: [QONTINUI-R17.known-operands]
  - name: of-unknown-operands
    body: 'for x in [7] { ui.log(x / 2) }'
    calls: 'ui.log(3.5)'
    readings: {truncated: {value: null, calls: 'ui.log(3)'}, floored: {value: null, calls: 'ui.log(3)'}}
  - name: large
    body: 'ui.log(9007199254740993 / 1)'
    calls: 'ui.log(9007199254740992.0)'
    readings:
      truncated: {value: null, calls: 'ui.log(9007199254740993)'}
      floored: {value: null, calls: 'ui.log(9007199254740993)'}
      whole-when-exact: {value: null, calls: 'ui.log(9007199254740993)'}
    premises: [QONTINUI-R23.width]
    tolerates: [QONTINUI-R24.exactness]
