section: Expression Types, Binary Operation Expression
level: must
rule: A remainder has the sign of its divisor, for doubles too.
defaults:
  returns: integer
cases:
  - name: negative-dividend
    body: 'return -7 % 3'
    value: 2
    ruling: QONTINUI-R21.sign
    readings: {truncated: {value: -1}}
  - name: negative-divisor
    body: 'return 7 % -3'
    value: -2
    ruling: QONTINUI-R21.sign
    readings: {truncated: {value: 1}, never-negative: {value: 1}}
  - name: both-negative
    body: 'return -7 % -3'
    value: -1
    ruling: QONTINUI-R21.sign
    readings: {never-negative: {value: 2}}
  - {name: exact-negative-dividend, body: 'return -6 % 3', value: 0, tolerates: [QONTINUI-R21.sign]}
  - {name: exact-negative-divisor, body: 'return 6 % -3', value: 0, tolerates: [QONTINUI-R21.sign]}
  - name: smallest-by-minus-one
    body: 'return -9223372036854775808 % -1'
    value: 0
    ruling: QONTINUI-R21.sign
    readings: {truncated: {error: runtime}}
    premises: [QONTINUI-R23.width]
    note: a remainder computed from a quotient that overflows
  - name: large-divisor
    body: 'return 9223372036854775806 % 9223372036854775807'
    value: 9223372036854775806
    premises: [QONTINUI-R23.width]
    note: adding the divisor to the remainder overflows
  - name: double-negative-dividend
    returns: double
    body: 'return -7.5 % 2.0'
    value: 0.5
    ruling: QONTINUI-R21.sign
    readings: {truncated: {value: -1.5}}
    premises: [QONTINUI-R21.doubles]
  - name: double-negative-divisor
    returns: double
    body: 'return 7.5 % -2.0'
    value: -0.5
    ruling: QONTINUI-R21.sign
    readings: {truncated: {value: 1.5}, never-negative: {value: 1.5}}
    premises: [QONTINUI-R21.doubles]
  - name: double-both-negative
    returns: double
    body: 'return -7.5 % -2.0'
    value: -1.5
    ruling: QONTINUI-R21.sign
    readings: {never-negative: {value: 0.5}}
    premises: [QONTINUI-R21.doubles]
  - name: double-exact-negative-dividend
    returns: double
    body: 'return -6.0 % 2.0'
    value: 0.0
    premises: [QONTINUI-R21.doubles]
    tolerates: [QONTINUI-R21.sign]
  - name: double-exact-negative-divisor
    returns: double
    body: 'return 6.0 % -2.0'
    value: 0.0
    premises: [QONTINUI-R21.doubles]
    tolerates: [QONTINUI-R21.sign]
