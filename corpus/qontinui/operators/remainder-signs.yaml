section: Expression Types, Binary Operation Expression
level: open
ruling: QONTINUI-R21
rule: A remainder has the sign of its divisor, for doubles too.
defaults:
  returns: integer
cases:
  - name: negative-dividend
    body: 'return -7 % 3'
    value: 2
    note: 'the truncated remainder of C, Java and JavaScript'
  - {name: negative-divisor, body: 'return 7 % -3', value: -2, note: 'the remainder of Dart, which is never negative'}
  - {name: both-negative, body: 'return -7 % -3', value: -1}
  - {name: exact-negative-dividend, body: 'return -6 % 3', value: 0}
  - {name: exact-negative-divisor, body: 'return 6 % -3', value: 0}
  - {name: smallest-by-minus-one, body: 'return -9223372036854775808 % -1', value: 0}
  - name: large-divisor
    body: 'return 9223372036854775806 % 9223372036854775807'
    value: 9223372036854775806
    note: adding the divisor to the remainder overflows
  - {name: double-negative-dividend, returns: double, body: 'return -7.5 % 2.0', value: 0.5}
  - {name: double-negative-divisor, returns: double, body: 'return 7.5 % -2.0', value: -0.5}
  - {name: double-both-negative, returns: double, body: 'return -7.5 % -2.0', value: -1.5}
  - {name: double-exact-negative-dividend, returns: double, body: 'return -6.0 % 2.0', value: 0.0}
  - {name: double-exact-negative-divisor, returns: double, body: 'return 6.0 % -2.0', value: 0.0}
