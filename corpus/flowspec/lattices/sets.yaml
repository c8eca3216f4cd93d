section: Variables and References
level: must
ruling: FLOWSPEC-R27.may-and-must
rule: >-
  `MaySet` grows by union from the empty set to everything. `MustSet` has the same sets; ours is the dual of `MaySet`.
cases:
  - {name: may-bottom, expr: 'MaySet.bottom', gives: '{}'}
  - {name: may-top, expr: 'MaySet.top', gives: '*'}
  - {name: may-with-a-type, expr: 'MaySet[term].bottom', gives: '{}'}
  - {name: may-lub, expr: 'MaySet.lub({1, 2}, {2, 3})', gives: '{1, 2, 3}'}
  - name: may-glb
    expr: 'MaySet.glb({1, 2}, {2, 3})'
    gives: '{2}'
    ruling: FLOWSPEC-R27.glb
    readings: {absent: {error: [syntax, static, runtime]}}
  - {name: may-lub-with-bottom, expr: 'MaySet.lub(MaySet.bottom, {1})', gives: '{1}'}
  - {name: may-lub-with-top, expr: 'MaySet.lub({1}, MaySet.top)', gives: '*'}
  - {name: may-glb-with-bottom, expr: 'MaySet.glb(MaySet.bottom, {1})', gives: '{}', premises: [FLOWSPEC-R27.glb]}
  - {name: may-glb-with-top, expr: 'MaySet.glb({1}, MaySet.top)', gives: '{1}', premises: [FLOWSPEC-R27.glb]}
  - name: may-leq-subset
    expr: 'MaySet.leq({1}, {1, 2})'
    value: true
    ruling: FLOWSPEC-R26.leq
    readings: {absent: {error: [syntax, static, runtime]}}
  - name: may-leq-superset
    expr: 'MaySet.leq({1, 2}, {1})'
    value: false
    ruling: FLOWSPEC-R26.leq
    readings: {absent: {error: [syntax, static, runtime]}}
  - {name: may-leq-same, expr: 'MaySet.leq({1}, {1})', value: true, premises: [FLOWSPEC-R26.leq]}
  - {name: may-leq-apart, expr: 'MaySet.leq({1}, {2})', value: false, premises: [FLOWSPEC-R26.leq]}
  - {name: may-leq-top, expr: 'MaySet.leq({1}, MaySet.top)', value: true, premises: [FLOWSPEC-R26.leq]}
  - {name: may-top-is-not-below, expr: 'MaySet.leq(MaySet.top, {1})', value: false, premises: [FLOWSPEC-R26.leq]}
  - {name: may-lub-of-an-integer-left, expr: 'MaySet.lub(1, {1})', error: [syntax, static, runtime]}
  - {name: may-glb-of-an-integer-right, expr: 'MaySet.glb({1}, 1)', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R27.glb]}
  - name: may-lub-of-maps
    expr: 'MaySet.lub({1 |-> 2}, {1 |-> 2})'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R13.ill-typed
    readings: {unchecked: {gives: '{1 |-> 2}'}}
  - name: may-with-two-types
    expr: 'MaySet[int, int].bottom'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R29.arguments
    readings: {ignored: {gives: '{}'}}
  - {name: must-bottom, expr: 'MustSet.bottom', gives: '*', ruling: FLOWSPEC-R27.must-order, readings: {by-inclusion: {gives: '{}'}}}
  - {name: must-top, expr: 'MustSet.top', gives: '{}', ruling: FLOWSPEC-R27.must-order, readings: {by-inclusion: {gives: '*'}}}
  - name: must-with-a-type
    expr: 'MustSet[term].bottom'
    gives: '*'
    ruling: FLOWSPEC-R27.must-order
    readings: {by-inclusion: {gives: '{}'}}
  - name: must-lub
    expr: 'MustSet.lub({1, 2}, {2, 3})'
    gives: '{2}'
    ruling: FLOWSPEC-R27.must-order
    readings: {by-inclusion: {gives: '{1, 2, 3}'}}
  - {name: must-glb, expr: 'MustSet.glb({1, 2}, {2, 3})', gives: '{1, 2, 3}', premises: [FLOWSPEC-R27.glb, FLOWSPEC-R27.must-order]}
  - {name: must-lub-with-bottom, expr: 'MustSet.lub(MustSet.bottom, {1})', gives: '{1}', tolerates: [FLOWSPEC-R27.must-order]}
  - name: must-lub-with-top
    expr: '(MustSet.top, MustSet.lub({1}, MustSet.top))'
    one_of: [{gives: '({}, {})'}, {gives: '(*, *)'}]
    tolerates: [FLOWSPEC-R27.must-order]
  - name: must-glb-with-bottom
    expr: 'MustSet.glb(MustSet.bottom, {1})'
    gives: '*'
    premises: [FLOWSPEC-R27.glb, FLOWSPEC-R27.must-order]
  - {name: must-glb-with-top, expr: 'MustSet.glb({1}, MustSet.top)', gives: '{1}', premises: [FLOWSPEC-R27.glb, FLOWSPEC-R27.must-order]}
  - {name: must-leq-subset, expr: 'MustSet.leq({1}, {1, 2})', value: false, premises: [FLOWSPEC-R26.leq, FLOWSPEC-R27.must-order]}
  - {name: must-leq-superset, expr: 'MustSet.leq({1, 2}, {1})', value: true, premises: [FLOWSPEC-R26.leq, FLOWSPEC-R27.must-order]}
  - {name: must-leq-same, expr: 'MustSet.leq({1}, {1})', value: true, premises: [FLOWSPEC-R26.leq, FLOWSPEC-R27.must-order]}
  - {name: must-leq-apart, expr: 'MustSet.leq({1}, {2})', value: false, premises: [FLOWSPEC-R26.leq, FLOWSPEC-R27.must-order]}
  - {name: must-leq-top, expr: 'MustSet.leq({1}, MustSet.top)', value: true, premises: [FLOWSPEC-R26.leq, FLOWSPEC-R27.must-order]}
  - name: must-top-is-not-below
    expr: 'MustSet.leq(MustSet.top, {1})'
    value: false
    premises: [FLOWSPEC-R26.leq, FLOWSPEC-R27.must-order]
  - {name: must-lub-of-an-integer-left, expr: 'MustSet.lub(1, {1})', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R27.must-order]}
  - name: must-glb-of-an-integer-right
    expr: 'MustSet.glb({1}, 1)'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R27.glb, FLOWSPEC-R27.must-order]
  - name: must-lub-of-maps
    expr: 'MustSet.lub({1 |-> 2}, {1 |-> 2})'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R13.ill-typed
    readings: {unchecked: {gives: '{1 |-> 2}'}}
    tolerates: [FLOWSPEC-R27.must-order]
  - name: must-with-two-types
    expr: 'MustSet[int, int].top'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R29.arguments]
    tolerates: [FLOWSPEC-R27.must-order]
  - {name: must-lub-with-bottom-on-the-right, expr: 'MustSet.lub({1}, MustSet.bottom)', gives: '{1}', tolerates: [FLOWSPEC-R27.must-order]}
  - name: must-top-and-bottom-are-opposite
    expr: '(MustSet.top, MustSet.bottom)'
    one_of: [{gives: '({}, *)'}, {gives: '(*, {})'}]
    tolerates: [FLOWSPEC-R27.must-order]
