section: Sets and Maps
level: must
rule: >-
  `\/` is union, `/\` intersection, `\` difference, and `in` tests for a member.
cases:
  - {name: union-overlapping, expr: '{1, 2} \/ {2, 3}', gives: '{1, 2, 3}'}
  - {name: union-into-a-larger, expr: '{1} \/ {2, 3, 4}', gives: '{1, 2, 3, 4}'}
  - {name: union-with-empty-left, expr: '{} \/ {1}', gives: '{1}'}
  - {name: union-with-empty-right, expr: '{1} \/ {}', gives: '{1}'}
  - {name: union-of-terms, expr: '{A(1)} \/ {A(1), A(2)}', gives: '{A(1), A(2)}'}
  - {name: intersection-overlapping, expr: '{1, 2, 3} /\ {2, 3, 4}', gives: '{2, 3}'}
  - {name: intersection-disjoint, expr: '{1} /\ {2}', gives: '{}'}
  - {name: intersection-with-empty-left, expr: '{} /\ {1}', gives: '{}'}
  - {name: intersection-with-empty-right, expr: '{1} /\ {}', gives: '{}'}
  - {name: intersection-of-tuples, expr: '{(1, 2), (2, 1)} /\ {(1, 2)}', gives: '{(1, 2)}'}
  - {name: difference-overlapping, expr: '{1, 2} \ {2, 3}', gives: '{1}', note: Takes the symmetric difference}
  - {name: difference-of-all, expr: '{1} \ {1, 2}', gives: '{}'}
  - {name: difference-with-empty-left, expr: '{} \ {1}', gives: '{}'}
  - {name: difference-with-empty-right, expr: '{1} \ {}', gives: '{1}'}
  - {name: difference-of-sets-of-sets, expr: '{{1, 2}, {1}} \ {{2, 1}}', gives: '{{1}}'}
  - {name: member, expr: '2 in {1, 2, 3}', value: true}
  - {name: no-member, expr: '4 in {1, 2, 3}', value: false}
  - {name: in-empty, expr: '1 in {}', value: false}
  - {name: term-member, expr: 'A("x") in {A("y"), A("x")}', value: true}
  - {name: set-member, expr: '{2, 1} in {{1, 2}}', value: true}
  - {name: subset-is-no-member, expr: '{1} in {{1, 2}}', value: false}
  - {name: union-leaves-its-operand, expr: 'match {1} with | s => (s \/ {2}, s)', gives: '({1, 2}, {1})', note: Updates in place}
  - {name: intersection-leaves-its-operand, expr: 'match {1, 2} with | s => (s /\ {2}, s)', gives: '({2}, {1, 2})'}
  - {name: difference-leaves-its-operand, expr: 'match {1, 2} with | s => (s \ {2}, s)', gives: '({1}, {1, 2})'}
  - name: true-is-not-one
    expr: 'true in {1}'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: zero-is-a-member, expr: '0 in {0}', value: true}
  - {name: numbers-sort-unlike-their-text, expr: '{2, 10, -1} /\ {10, -1, 9}', gives: '{-1, 10}'}
  - {name: with-itself, expr: 'match {1, 2} with | s => (s \/ s, s /\ s, s \ s, s)', gives: '({1, 2}, {1, 2}, {}, {1, 2})'}
  - {name: part-of-a-string-is-no-member, expr: '"a" in {"ab", "ba"}', value: false}
  - name: right-operand-is-left-alone
    expr: 'match {2, 3, 4} with | s => ({1} \/ s, s)'
    gives: '({1, 2, 3, 4}, {2, 3, 4})'
    note: Adds the smaller set to the larger in place
