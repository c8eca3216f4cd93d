section: Feature Flags
level: open
rule: Without `sem_arith`, dividing Ints truncates toward zero.
ruling: QCL-R25
defaults:
  features: []
cases:
  - {name: exact, source: '12 / 4', value: 3}
  - {name: floats-are-untouched, source: '7.0 / 2.0', value: 3.5, level: must}
  - {name: inexact, source: '7 / 2', value: 3}
  - {name: below-one, source: '3 / 4', value: 0}
  - {name: negative-dividend, source: '-7 / 2', value: -3, note: Python's // gives -4.}
  - {name: negative-divisor, source: '7 / -2', value: -3}
  - {name: both-negative, source: '-7 / -2', value: 3}
  - name: past-53-bits
    source: '9223372036854775807 / 2'
    value: 4611686018427387903
    note: Divided as floats, then truncated.
  - {name: from-the-context, source: '@a / @b', input: {a: 7, b: 2}, value: 3}
  - {name: groups-from-the-left, source: '3 * 5 / 2', value: 7}
  - {name: remainder-agrees, source: '-7 % 2', value: -1}
  - {name: int-by-a-float, source: '7 / 2.0', value: 3.5, ruling: QCL-R22}
  - {name: zero-divisor, source: '7 / 0', error: runtime, ruling: QCL-R24}
  - {name: overflow, source: '-9223372036854775808 / -1', error: runtime, ruling: QCL-R23}
  - {name: with-adv-arith, source: '[12 / 4, -7 / 2]', features: [adv_arith], value: [3, -3]}
