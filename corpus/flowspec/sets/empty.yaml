section: Sets and Maps
level: must
ruling: FLOWSPEC-R21.literal
rule: >-
  `{}` serves as a set and as a map, and equals any empty one. For us an empty map stays a map.
cases:
  - {name: union-left-of-a-map, expr: '{} \/ {1 |-> 2}', gives: '{1 |-> 2}'}
  - {name: union-right-of-a-map, expr: '{1 |-> 2} \/ {}', gives: '{1 |-> 2}'}
  - {name: intersection-left-of-a-map, expr: '{} /\ {1 |-> 2}', gives: '{}'}
  - {name: intersection-right-of-a-map, expr: '{1 |-> 2} /\ {}', gives: '{}'}
  - {name: minus-a-map, expr: '{} \ {1 |-> 2}', gives: '{}'}
  - {name: taken-from-a-map, expr: '{1 |-> 2} \ {}', gives: '{1 |-> 2}'}
  - name: computed-empty-set
    expr: '({1} \ {1}) \/ {1 |-> 2}'
    gives: '{1 |-> 2}'
    ruling: FLOWSPEC-R21.emptied
    readings: {strict: {error: [syntax, static, runtime]}}
  - {name: under-a-binding-generator, expr: '{k |-> v | (k |-> v) <- {}}', gives: '{}'}
  - {name: equals-the-empty-map, expr: '{} == {1 |-> 2} \ {1 |-> 2}', value: true}
  - {name: empty-map-equals-it, expr: '{1 |-> 2} \ {1 |-> 2} == {}', value: true}
  - {name: equal-inside-a-term, expr: 'A({}) == A({1 |-> 2} \ {1 |-> 2})', value: true}
  - {name: one-member-with-the-empty-map, expr: '{{}, {1 |-> 2} \ {1 |-> 2}}', gives: '{{}}'}
  - {name: finds-the-empty-map, expr: '{} in {{1 |-> 2} \ {1 |-> 2}, {3 |-> 4}}', value: true}
  - {name: differs-from-other-maps, expr: '{} == {1 |-> 2}', value: false}
  - name: empty-map-differs-from-other-sets
    expr: '{1 |-> 2} \ {1 |-> 2} == {1}'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: emptied-map-is-no-set
    expr: '({1 |-> 2} \ {1 |-> 2}) \/ {3}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R21.emptied
    readings: {kindless: {gives: '{3}'}}
  - name: intersection-with-a-map-is-a-map
    expr: '({} /\ {1 |-> 2}) \/ {3}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R21.emptied
    readings: {kindless: {gives: '{3}'}}
  - name: difference-with-a-map-is-a-map
    expr: '({} \ {1 |-> 2}) \/ {3}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R21.emptied
    readings: {kindless: {gives: '{3}'}}
  - name: empty-map-comprehension-is-a-map
    expr: '{k |-> v | (k |-> v) <- {}} \/ {3}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R21.emptied
    readings: {kindless: {gives: '{3}'}}
  - {name: empty-set-comprehension-is-a-set, expr: '{x | x <- {}} \/ {3}', gives: '{3}'}
  - name: empty-map-under-a-plain-generator
    expr: '{x | x <- {1 |-> 2} \ {1 |-> 2}}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R21.emptied
    readings: {kindless: {gives: '{}'}}
  - {name: map-filtered-empty-is-extended, expr: '{k |-> v | (k |-> v) <- {"a" |-> 1}, k != "a"} \/ {"a" |-> 2}', gives: '{a |-> 2}'}
