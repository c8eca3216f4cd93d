section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R24
rule: Arithmetic turns an integer beside a double into a double. A comparison takes both at their exact values.
defaults:
  returns: boolean
cases:
  - {name: arithmetic-rounds, returns: double, body: 'return 9007199254740993 + 0.0', value: 9007199254740992.0}
  - {name: not-equal-to-the-nearest-double, body: 'return 9007199254740993 == 9007199254740992.0', value: false}
  - {name: above-the-nearest-double, body: 'return 9007199254740993 > 9007199254740992.0', value: true}
  - {name: nearest-double-is-below, body: 'return 9007199254740992.0 < 9007199254740993', value: true}
  - {name: largest-integer, body: 'return 9223372036854775807 < 9223372036854775808.0', value: true}
  - {name: smallest-integer, body: 'return -9223372036854775808 == -9223372036854775808.0', value: true}
  - {name: below-every-integer, body: 'return -9223372036854775808 > -1e19', value: true}
  - {name: fraction-is-not-dropped, body: 'return 2 == 2.5', value: false}
  - {name: negative-fraction, body: 'return -2 > -2.5', value: true}
  - {name: double-above, body: 'return 3.5 > 2', value: true}
  - {name: negative-zero, body: 'return 0 == -0.0', value: true}
