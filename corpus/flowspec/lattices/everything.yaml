section: Variables and References
level: must
ruling: FLOWSPEC-R27.may-and-must
rule: >-
  The set of everything holds any value and equals only itself. An operator gives the true result on it, or refuses it.
cases:
  - {name: encoding, expr: '(MaySet.top, 1)', value: {$tuple: [{$all: true}, 1]}}
  - name: holds-a-term
    expr: 'A("x") in MaySet.top'
    value: true
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: holds-itself
    expr: 'MaySet.top in MaySet.top'
    value: true
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: absorbs-union-left
    expr: 'MaySet.top \/ {1}'
    gives: '*'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: absorbs-union-right
    expr: '{1} \/ MaySet.top'
    gives: '*'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: union-with-empty
    expr: '{} \/ MaySet.top'
    gives: '*'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: union-with-itself
    expr: 'MaySet.top \/ MaySet.top'
    gives: '*'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: neutral-in-intersection-left
    expr: 'MaySet.top /\ {1}'
    gives: '{1}'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: neutral-in-intersection-right
    expr: '{1} /\ MaySet.top'
    gives: '{1}'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: intersection-with-itself
    expr: 'MaySet.top /\ MaySet.top'
    gives: '*'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: taken-from-a-set
    expr: '{1} \ MaySet.top'
    gives: '{}'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: taken-from-itself
    expr: 'MaySet.top \ MaySet.top'
    gives: '{}'
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: keeps-every-key
    expr: '{1 |-> 2} /\ MaySet.top'
    gives: '{1 |-> 2}'
    premises: [FLOWSPEC-R22.map-and-set, FLOWSPEC-R28.operators]
  - {name: drops-every-key, expr: '{1 |-> 2} \ MaySet.top', gives: '{}', premises: [FLOWSPEC-R22.map-and-set, FLOWSPEC-R28.operators]}
  - name: union-with-a-map
    expr: '{1 |-> 2} \/ MaySet.top'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R22.map-and-set, FLOWSPEC-R28.operators]
  - name: intersection-left-of-a-map
    expr: 'MaySet.top /\ {1 |-> 2}'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R22.map-and-set, FLOWSPEC-R28.operators]
  - name: minus-a-set
    expr: 'MaySet.top \ {1}'
    error: [static, runtime]
    ruling: FLOWSPEC-R28.infinite
    readings: {everything: {gives: '*'}}
  - name: minus-empty
    expr: 'MaySet.top \ {}'
    error: [static, runtime]
    ruling: FLOWSPEC-R28.infinite
    readings: {everything: {gives: '*'}}
  - name: equals-itself
    expr: 'MaySet.top == MaySet.top'
    value: true
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: is-not-empty
    expr: 'MaySet.top == {}'
    value: false
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Stands for it by an empty set
  - name: is-no-finite-set
    expr: '{1} != MaySet.top'
    value: true
    ruling: FLOWSPEC-R28.operators
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: as-a-member, expr: '{MaySet.top, {}, MaySet.top}', gives: '{*, {}}'}
  - name: enumerated
    expr: '{x | x <- MaySet.top}'
    error: [static, runtime]
    ruling: FLOWSPEC-R28.infinite
    readings: {everything: {gives: '*'}}
  - name: enumerated-as-a-map
    expr: '{k |-> v | (k |-> v) <- MaySet.top}'
    error: [static, runtime]
    ruling: FLOWSPEC-R28.infinite
    readings: {everything: {gives: '*'}}
  - name: member-after-a-removal
    expr: '1 in (MaySet.top \ {1})'
    error: [static, runtime]
    ruling: FLOWSPEC-R28.infinite
    readings: {symbolic: {value: false}, everything: {value: true}}
