section: Feature Flags
level: must
rule: With `adv_arith`, adding two Maps merges them, and the right one wins a shared key.
defaults:
  features: [sem_arith, adv_arith]
cases:
  - {name: disjoint, source: '{a: 1} + {b: 2}', value: {a: 1, b: 2}}
  - {name: right-wins, source: '{a: 1, b: 2} + {b: 3, c: 4}', value: {a: 1, b: 3, c: 4}}
  - {name: smaller-right-wins, source: '{a: 1, b: 2, c: 3} + {b: 0}', value: {a: 1, b: 0, c: 3}}
  - {name: larger-right-wins, source: '{b: 0} + {a: 1, b: 2, c: 3}', value: {a: 1, b: 2, c: 3}}
  - {name: nil-wins, source: '{a: 1} + {a: nil}', value: {a: null}}
  - {name: empty-left, source: '{} + {a: 1}', value: {a: 1}}
  - {name: empty-right, source: '{a: 1} + {}', value: {a: 1}}
  - {name: operand-is-unchanged, source: '[@m + {a: 2}, @m]', input: {m: {a: 1}}, value: [{a: 2}, {a: 1}]}
  - {name: without-sem-arith, source: '{a: 1} + {a: 2}', features: [adv_arith], value: {a: 2}}
  - {name: shallow, source: '{m: {a: 1}} + {m: {b: 2}}', value: {m: {b: 2}}, ruling: QCL-R30.listed}
  - {name: right-operand-is-unchanged, source: '[{a: 1} + @m, @m]', input: {m: {b: 2}}, value: [{a: 1, b: 2}, {b: 2}]}
