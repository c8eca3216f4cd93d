section: Expression Types, Binary Operation Expression
level: must
rule: Arithmetic turns an integer beside a double into a double. A comparison takes both at their exact values.
defaults:
  returns: boolean
cases:
  - name: arithmetic-rounds
    returns: double
    body: 'return 9007199254740993 + 0.0'
    value: 9007199254740992.0
    premises: [QONTINUI-R24.mixing, QONTINUI-R23.width]
  - name: not-equal-to-the-nearest-double
    body: 'return 9007199254740993 == 9007199254740992.0'
    value: false
    ruling: QONTINUI-R24.exactness
    readings: {converted: {value: true}}
    premises: [QONTINUI-R24.mixing, QONTINUI-R23.width]
  - name: above-the-nearest-double
    body: 'return 9007199254740993 > 9007199254740992.0'
    value: true
    ruling: QONTINUI-R24.exactness
    readings: {converted: {value: false}}
    premises: [QONTINUI-R24.mixing, QONTINUI-R23.width]
  - name: nearest-double-is-below
    body: 'return 9007199254740992.0 < 9007199254740993'
    value: true
    premises: [QONTINUI-R24.mixing, QONTINUI-R23.width, QONTINUI-R24.exactness]
  - name: largest-integer
    body: 'return 9223372036854775807 < 9223372036854775808.0'
    value: true
    premises: [QONTINUI-R24.mixing, QONTINUI-R23.width, QONTINUI-R24.exactness]
  - name: smallest-integer
    body: 'return -9223372036854775808 == -9223372036854775808.0'
    value: true
    premises: [QONTINUI-R24.mixing, QONTINUI-R23.width]
    tolerates: [QONTINUI-R24.exactness]
  - name: below-every-integer
    body: 'return -9223372036854775808 > -1e19'
    value: true
    premises: [QONTINUI-R24.mixing, QONTINUI-R23.width]
    tolerates: [QONTINUI-R24.exactness]
  - {name: fraction-is-not-dropped, body: 'return 2 == 2.5', value: false, premises: [QONTINUI-R24.mixing]}
  - {name: negative-fraction, body: 'return -2 > -2.5', value: true, premises: [QONTINUI-R24.mixing]}
  - {name: double-above, body: 'return 3.5 > 2', value: true, premises: [QONTINUI-R24.mixing]}
  - {name: negative-zero, body: 'return 0 == -0.0', value: true, premises: [QONTINUI-R24.mixing]}
  - name: either-side-or-neither
    returns: integer
    body: 'ui.log(7.5 + 2); ui.log(7 + 2.5); return 1'
    input: {objects: {ui: {log: null}}}
    one_of: [{value: 1, calls: 'ui.log(9.5); ui.log(9.5)'}, {error: [syntax, static, runtime], calls: []}]
    tolerates: [QONTINUI-R24.mixing]
