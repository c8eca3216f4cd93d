section: Values
level: must
rule: Float arithmetic is that of f64.
cases:
  - {name: sum-rounds, source: '0.1 + 0.2', value: 0.30000000000000004}
  - {name: no-tolerance, source: '0.1 + 0.2 == 0.3', value: false}
  - {name: wider-than-f32, source: '16777216.0 + 1.0', value: 16777217.0}
  - {name: absorbs-past-53-bits, source: '9007199254740992.0 + 1.0', value: 9007199254740992.0}
  - {name: third, source: '1.0 / 3.0', value: 0.3333333333333333}
  - {name: whole-sum-stays-a-float, source: '1.5 + 2.5', value: 4.0, note: JavaScript cannot tell 4.0 from 4.}
  - {name: whole-product-stays-a-float, source: '2.5 * 2.0', value: 5.0}
