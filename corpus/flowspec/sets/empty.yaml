section: Sets and Maps
level: open
ruling: FLOWSPEC-R21
rule: The empty set serves wherever a map is needed, and equals the empty map. An empty map stays a map.
cases:
  - {name: union-left-of-a-map, expr: '{} \/ {1 |-> 2}', gives: '{1 |-> 2}'}
  - {name: union-right-of-a-map, expr: '{1 |-> 2} \/ {}', gives: '{1 |-> 2}'}
  - {name: intersection-left-of-a-map, expr: '{} /\ {1 |-> 2}', gives: '{}'}
  - {name: intersection-right-of-a-map, expr: '{1 |-> 2} /\ {}', gives: '{}'}
  - {name: minus-a-map, expr: '{} \ {1 |-> 2}', gives: '{}'}
  - {name: taken-from-a-map, expr: '{1 |-> 2} \ {}', gives: '{1 |-> 2}'}
  - {name: computed-empty-set, expr: '({1} \ {1}) \/ {1 |-> 2}', gives: '{1 |-> 2}'}
  - {name: under-a-binding-generator, expr: '{k | (k |-> v) <- {}}', gives: '{}'}
  - {name: equals-the-empty-map, expr: '{} == {1 |-> 2} \ {1}', value: true}
  - {name: empty-map-equals-it, expr: '{1 |-> 2} \ {1} == {}', value: true}
  - {name: equal-inside-a-term, expr: 'A({}) == A({1 |-> 2} \ {1})', value: true}
  - {name: one-member-with-the-empty-map, expr: '{{}, {1 |-> 2} \ {1}}', gives: '{{}}'}
  - {name: finds-the-empty-map, expr: '{} in {{1}, {1 |-> 2} \ {1}, {3 |-> 4}}', value: true}
  - {name: differs-from-other-maps, expr: '{} == {1 |-> 2}', value: false}
  - {name: empty-map-differs-from-other-sets, expr: '{1 |-> 2} \ {1} == {1}', value: false}
  - {name: emptied-map-is-no-set, expr: '({1 |-> 2} \ {1}) \/ {3}', error: [runtime, static]}
  - {name: intersection-with-a-map-is-a-map, expr: '({} /\ {1 |-> 2}) \/ {3}', error: [runtime, static]}
  - {name: difference-with-a-map-is-a-map, expr: '({} \ {1 |-> 2}) \/ {3}', error: [runtime, static]}
  - {name: empty-map-comprehension-is-a-map, expr: '{x |-> x | x <- {}} \/ {3}', error: [runtime, static]}
  - {name: empty-set-comprehension-is-a-set, expr: '{x | x <- {}} \/ {3}', gives: '{3}', level: must, ruling: []}
  - {name: empty-map-under-a-plain-generator, expr: '{x | x <- {1 |-> 2} \ {1}}', error: [runtime, static]}
