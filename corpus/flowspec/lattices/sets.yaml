section: Variables and References
level: open
ruling: FLOWSPEC-R27
rule: >-
  `MaySet` grows by union from the empty set to everything. `MustSet` is its dual.
cases:
  - {name: may-bottom, expr: 'MaySet.bottom', gives: '{}'}
  - {name: may-top, expr: 'MaySet.top', gives: '*'}
  - {name: may-with-a-type, expr: 'MaySet[term * position].bottom', gives: '{}'}
  - {name: may-lub, expr: 'MaySet.lub({1, 2}, {2, 3})', gives: '{1, 2, 3}'}
  - {name: may-glb, expr: 'MaySet.glb({1, 2}, {2, 3})', gives: '{2}'}
  - {name: may-lub-with-bottom, expr: 'MaySet.lub(MaySet.bottom, {1})', gives: '{1}'}
  - {name: may-lub-with-top, expr: 'MaySet.lub({1}, MaySet.top)', gives: '*'}
  - {name: may-glb-with-bottom, expr: 'MaySet.glb(MaySet.bottom, {1})', gives: '{}'}
  - {name: may-glb-with-top, expr: 'MaySet.glb({1}, MaySet.top)', gives: '{1}'}
  - {name: may-leq-subset, expr: 'MaySet.leq({1}, {1, 2})', value: true}
  - {name: may-leq-superset, expr: 'MaySet.leq({1, 2}, {1})', value: false}
  - {name: may-leq-same, expr: 'MaySet.leq({1}, {1})', value: true}
  - {name: may-leq-apart, expr: 'MaySet.leq({1}, {2})', value: false}
  - {name: may-leq-top, expr: 'MaySet.leq({1}, MaySet.top)', value: true}
  - {name: may-top-is-not-below, expr: 'MaySet.leq(MaySet.top, {1})', value: false}
  - {name: may-lub-of-an-integer-left, expr: 'MaySet.lub(1, {1})', error: [runtime, static]}
  - {name: may-glb-of-an-integer-right, expr: 'MaySet.glb({1}, 1)', error: [runtime, static]}
  - {name: may-lub-of-maps, expr: 'MaySet.lub({1 |-> 2}, {1 |-> 2})', error: [runtime, static]}
  - {name: may-with-two-types, expr: 'MaySet[int, int].top', error: static}
  - {name: must-bottom, expr: 'MustSet.bottom', gives: '*'}
  - {name: must-top, expr: 'MustSet.top', gives: '{}'}
  - {name: must-with-a-type, expr: 'MustSet[term * position].bottom', gives: '*'}
  - {name: must-lub, expr: 'MustSet.lub({1, 2}, {2, 3})', gives: '{2}'}
  - {name: must-glb, expr: 'MustSet.glb({1, 2}, {2, 3})', gives: '{1, 2, 3}'}
  - {name: must-lub-with-bottom, expr: 'MustSet.lub(MustSet.bottom, {1})', gives: '{1}'}
  - {name: must-lub-with-top, expr: 'MustSet.lub({1}, MustSet.top)', gives: '{}'}
  - {name: must-glb-with-bottom, expr: 'MustSet.glb(MustSet.bottom, {1})', gives: '*'}
  - {name: must-glb-with-top, expr: 'MustSet.glb({1}, MustSet.top)', gives: '{1}'}
  - {name: must-leq-subset, expr: 'MustSet.leq({1}, {1, 2})', value: false}
  - {name: must-leq-superset, expr: 'MustSet.leq({1, 2}, {1})', value: true}
  - {name: must-leq-same, expr: 'MustSet.leq({1}, {1})', value: true}
  - {name: must-leq-apart, expr: 'MustSet.leq({1}, {2})', value: false}
  - {name: must-leq-top, expr: 'MustSet.leq({1}, MustSet.top)', value: true}
  - {name: must-top-is-not-below, expr: 'MustSet.leq(MustSet.top, {1})', value: false}
  - {name: must-lub-of-an-integer-left, expr: 'MustSet.lub(1, {1})', error: [runtime, static]}
  - {name: must-glb-of-an-integer-right, expr: 'MustSet.glb({1}, 1)', error: [runtime, static]}
  - {name: must-lub-of-maps, expr: 'MustSet.lub({1 |-> 2}, {1 |-> 2})', error: [runtime, static]}
  - {name: must-with-two-types, expr: 'MustSet[int, int].top', error: static}
