section: Sets and Maps
level: open
ruling: FLOWSPEC-R22
rule: >-
  On maps the operators go by key. The later binding wins in `\/` and in a literal; `\` and `/\` take a map or a set of
  keys.
cases:
  - {name: union-of-disjoint-maps, expr: '{1 |-> 2} \/ {3 |-> 4}', gives: '{1 |-> 2, 3 |-> 4}', level: must, ruling: FLOWSPEC-R22}
  - name: map-minus-itself
    expr: '{1 |-> 2, 3 |-> 4} \ {1 |-> 2}'
    gives: '{3 |-> 4}'
    level: must
    ruling: FLOWSPEC-R22
    tolerates: [FLOWSPEC-R22]
  - name: shared-binding
    expr: '{1 |-> 2, 3 |-> 4} /\ {1 |-> 2, 5 |-> 6}'
    gives: '{1 |-> 2}'
    level: must
    ruling: FLOWSPEC-R22
    tolerates: [FLOWSPEC-R22]
  - {name: right-wins, expr: '{1 |-> 9, 3 |-> 4} \/ {1 |-> 2}', gives: '{1 |-> 2, 3 |-> 4}'}
  - {name: right-wins-when-larger, expr: '{1 |-> 2} \/ {1 |-> 9, 3 |-> 4}', gives: '{1 |-> 9, 3 |-> 4}'}
  - {name: values-are-not-merged, expr: '{1 |-> {2}} \/ {1 |-> {3}}', gives: '{1 |-> {3}}'}
  - {name: later-wins-in-a-literal, expr: '{1 |-> 9, 3 |-> 4, 1 |-> 2}', gives: '{1 |-> 2, 3 |-> 4}'}
  - {name: overwritten-value-is-evaluated, expr: '{1 |-> 1 / 0, 1 |-> 2}', error: runtime, ruling: FLOWSPEC-R17}
  - {name: minus-ignores-values, expr: '{1 |-> 2, 3 |-> 4} \ {1 |-> 9, 5 |-> 4}', gives: '{3 |-> 4}'}
  - {name: minus-a-set, expr: '{1 |-> 2, 2 |-> 3} \ {2}', gives: '{1 |-> 2}'}
  - {name: intersection-keeps-left-values, expr: '{1 |-> 2, 3 |-> 4} /\ {1 |-> 9}', gives: '{1 |-> 2}'}
  - {name: intersection-keeps-left-values-when-smaller, expr: '{1 |-> 2} /\ {1 |-> 9, 3 |-> 4}', gives: '{1 |-> 2}'}
  - {name: intersection-with-a-set, expr: '{1 |-> 2, 2 |-> 3} /\ {2}', gives: '{2 |-> 3}'}
  - {name: key-is-in, expr: '1 in {1 |-> 2}', value: true}
  - {name: key-of-false-is-in, expr: '1 in {1 |-> false}', value: true, note: Looks the value up}
  - {name: value-is-not-in, expr: '2 in {1 |-> 2}', value: false}
  - {name: pair-is-not-in, expr: '(1, 2) in {1 |-> 2}', value: false}
  - {name: host-object-member-is-not-in, expr: '"toString" in {"a" |-> 1}', value: false}
  - {name: union-leaves-its-operand, expr: 'match {1 |-> 2} with | m => (m \/ {1 |-> 3}, m)', gives: '({1 |-> 3}, {1 |-> 2})'}
  - {name: map-union-set, expr: '{1 |-> 2} \/ {1}', error: [runtime, static]}
  - {name: set-union-map, expr: '{1} \/ {1 |-> 2}', error: [runtime, static]}
  - {name: set-intersection-map, expr: '{1} /\ {1 |-> 2}', error: [runtime, static]}
  - {name: set-minus-map, expr: '{1} \ {1 |-> 2}', error: [runtime, static]}
