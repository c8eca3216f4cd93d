section: Variables and References
level: open
ruling: FLOWSPEC-R28
rule: >-
  The set of everything holds any value and equals only itself. It cannot be enumerated, nor have a finite set taken
  from it.
cases:
  - {name: encoding, expr: '(MaySet.top, 1)', value: {$tuple: [{$all: true}, 1]}}
  - {name: holds-a-term, expr: 'A("x") in MaySet.top', value: true}
  - {name: holds-itself, expr: 'MaySet.top in MustSet.bottom', value: true}
  - {name: absorbs-union-left, expr: 'MaySet.top \/ {1}', gives: '*'}
  - {name: absorbs-union-right, expr: '{1} \/ MaySet.top', gives: '*'}
  - {name: union-with-empty, expr: '{} \/ MaySet.top', gives: '*'}
  - {name: union-with-itself, expr: 'MaySet.top \/ MaySet.top', gives: '*'}
  - {name: neutral-in-intersection-left, expr: 'MaySet.top /\ {1}', gives: '{1}'}
  - {name: neutral-in-intersection-right, expr: '{1} /\ MaySet.top', gives: '{1}'}
  - {name: intersection-with-itself, expr: 'MaySet.top /\ MaySet.top', gives: '*'}
  - {name: taken-from-a-set, expr: '{1} \ MaySet.top', gives: '{}'}
  - {name: taken-from-itself, expr: 'MaySet.top \ MaySet.top', gives: '{}'}
  - {name: keeps-every-key, expr: '{1 |-> 2} /\ MaySet.top', gives: '{1 |-> 2}'}
  - {name: drops-every-key, expr: '{1 |-> 2} \ MaySet.top', gives: '{}'}
  - {name: union-with-a-map, expr: '{1 |-> 2} \/ MaySet.top', error: [runtime, static]}
  - {name: intersection-left-of-a-map, expr: 'MaySet.top /\ {1 |-> 2}', error: [runtime, static]}
  - {name: minus-a-set, expr: 'MaySet.top \ {1}', error: runtime}
  - {name: minus-empty, expr: 'MaySet.top \ {}', error: runtime}
  - {name: equals-itself, expr: 'MaySet.top == MustSet.bottom', value: true}
  - {name: is-not-empty, expr: 'MaySet.top == {}', value: false, note: Stands for it by an empty set}
  - {name: is-no-finite-set, expr: '{1} != MaySet.top', value: true}
  - {name: as-a-member, expr: '{MaySet.top, {}, MustSet.bottom}', gives: '{*, {}}'}
  - {name: enumerated, expr: '{x | x <- MaySet.top}', error: runtime}
  - {name: enumerated-as-a-map, expr: '{k | (k |-> v) <- MaySet.top}', error: runtime}
