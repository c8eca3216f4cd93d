section: Feature Flags
level: must
rule: By default `sem_arith` is on and `adv_arith` is off.
cases:
  - {name: sem-arith-is-on, source: '9 / 2', value: 4.5}
  - {name: adv-arith-is-off, source: '[9] + [2]', error: [syntax, static, runtime], ruling: QCL-R22.other-types,
     readings: {gives-nil: {value: null}}}
