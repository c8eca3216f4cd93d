section: Sets and Maps
level: must
ruling: FLOWSPEC-R22.maps
rule: >-
  The set operators work on maps. Ours go by key, and the later binding wins in `\/` and in a literal.
cases:
  - {name: union-of-disjoint-maps, expr: '{1 |-> 2} \/ {3 |-> 4}', gives: '{1 |-> 2, 3 |-> 4}'}
  - {name: map-minus-itself, expr: '{1 |-> 2, 3 |-> 4} \ {1 |-> 2}', gives: '{3 |-> 4}'}
  - {name: shared-binding, expr: '{1 |-> 2, 3 |-> 4} /\ {1 |-> 2, 5 |-> 6}', gives: '{1 |-> 2}'}
  - name: right-wins
    expr: '{1 |-> 9, 3 |-> 4} \/ {1 |-> 2}'
    gives: '{1 |-> 2, 3 |-> 4}'
    ruling: FLOWSPEC-R22.shared-key
    readings: {earlier: {gives: '{1 |-> 9, 3 |-> 4}'}, refused: {error: [syntax, static, runtime]}}
  - name: right-wins-when-larger
    expr: '{1 |-> 2} \/ {1 |-> 9, 3 |-> 4}'
    gives: '{1 |-> 9, 3 |-> 4}'
    ruling: FLOWSPEC-R22.shared-key
    readings: {earlier: {gives: '{1 |-> 2, 3 |-> 4}'}, refused: {error: [syntax, static, runtime]}}
  - name: values-are-not-merged
    expr: '{1 |-> {2}} \/ {1 |-> {3}}'
    gives: '{1 |-> {3}}'
    ruling: FLOWSPEC-R22.shared-key
    readings:
      earlier: {gives: '{1 |-> {2}}'}
      merged: {gives: '{1 |-> {2, 3}}'}
      refused: {error: [syntax, static, runtime]}
  - name: later-wins-in-a-literal
    expr: '{1 |-> 9, 3 |-> 4, 1 |-> 2}'
    gives: '{1 |-> 2, 3 |-> 4}'
    ruling: FLOWSPEC-R22.shared-key
    readings: {earlier: {gives: '{1 |-> 9, 3 |-> 4}'}, refused: {error: [syntax, static, runtime]}}
  - {name: overwritten-value-is-evaluated, expr: '{1 |-> 1 / 0, 1 |-> 2}', error: [static, runtime]}
  - name: minus-ignores-values
    expr: '{1 |-> 2, 3 |-> 4} \ {1 |-> 9, 5 |-> 4}'
    gives: '{3 |-> 4}'
    ruling: FLOWSPEC-R22.by-key
    readings: {by-binding: {gives: '{1 |-> 2, 3 |-> 4}'}, refused: {error: [syntax, static, runtime]}}
  - name: minus-a-set
    expr: '{1 |-> 2, 2 |-> 3} \ {2}'
    gives: '{1 |-> 2}'
    ruling: FLOWSPEC-R22.map-and-set
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: intersection-keeps-left-values
    expr: '{1 |-> 2, 3 |-> 4} /\ {1 |-> 9}'
    gives: '{1 |-> 2}'
    ruling: FLOWSPEC-R22.by-key
    readings: {by-binding: {gives: '{}'}, right-value: {gives: '{1 |-> 9}'}, refused: {error: [syntax, static, runtime]}}
  - name: intersection-keeps-left-values-when-smaller
    expr: '{1 |-> 2} /\ {1 |-> 9, 3 |-> 4}'
    gives: '{1 |-> 2}'
    ruling: FLOWSPEC-R22.by-key
    readings: {by-binding: {gives: '{}'}, right-value: {gives: '{1 |-> 9}'}, refused: {error: [syntax, static, runtime]}}
  - name: intersection-with-a-set
    expr: '{1 |-> 2, 2 |-> 3} /\ {2}'
    gives: '{2 |-> 3}'
    ruling: FLOWSPEC-R22.map-and-set
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: key-is-in
    expr: '1 in {1 |-> 2}'
    value: true
    ruling: FLOWSPEC-R22.in-a-map
    readings: {lookup: {value: 2}, binding: {one_of: [{value: false}, {error: [syntax, static, runtime]}]}}
  - name: key-of-false-is-in
    expr: '1 in {1 |-> false}'
    value: true
    ruling: FLOWSPEC-R22.in-a-map
    readings: {lookup: {one_of: [{value: false}, {error: [syntax, static, runtime]}]}}
  - name: value-is-not-in
    expr: '2 in {1 |-> 2}'
    value: false
    ruling: FLOWSPEC-R22.in-a-map
    readings: {lookup: {error: [syntax, static, runtime]}}
  - name: pair-is-not-in
    expr: '(1, 2) in {1 |-> 2}'
    value: false
    ruling: FLOWSPEC-R22.in-a-map
    readings: {binding: {value: true}, lookup: {error: [syntax, static, runtime]}}
    tolerates: [FLOWSPEC-R19.kinds]
  - name: host-object-member-is-not-in
    expr: '"toString" in {"a" |-> 1}'
    value: false
    ruling: FLOWSPEC-R22.in-a-map
    readings: {lookup: {error: [syntax, static, runtime]}}
  - {name: union-leaves-its-operand, expr: 'match {1 |-> 2} with | m => (m \/ {3 |-> 4}, m)', gives: '({1 |-> 2, 3 |-> 4}, {1 |-> 2})'}
  - {name: map-union-set, expr: '{1 |-> 2} \/ {1}', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R22.map-and-set]}
  - {name: set-union-map, expr: '{1} \/ {1 |-> 2}', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R22.map-and-set]}
  - name: set-intersection-map
    expr: '{1} /\ {1 |-> 2}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R22.map-and-set
    readings: {keys: {one_of: [{gives: '{1}'}, {gives: '{1 |-> 2}'}]}}
  - name: set-minus-map
    expr: '{1} \ {1 |-> 2}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R22.map-and-set
    readings: {keys: {gives: '{}'}}
  - {name: union-with-an-equal-binding, expr: '{1 |-> 2, 3 |-> 4} \/ {1 |-> 2, 5 |-> 6}', gives: '{1 |-> 2, 3 |-> 4, 5 |-> 6}'}
  - {name: minus-another-key, expr: '{1 |-> 2} \ {2 |-> 2}', gives: '{1 |-> 2}'}
  - {name: intersection-of-disjoint-maps, expr: '{1 |-> 2} /\ {3 |-> 2}', gives: '{}'}
  - name: minus-leaves-its-operand
    expr: 'match {1 |-> 2, 3 |-> 4} with | m => (m \ {1 |-> 2}, m)'
    gives: '({3 |-> 4}, {1 |-> 2, 3 |-> 4})'
