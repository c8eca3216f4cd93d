section: Lattices
level: must
ruling: FLOWSPEC-R7.form
rule: >-
  `if` needs both branches. It and `match` may be any operand, and reach as far to the right as they can.
cases:
  - {name: true-takes-then, expr: 'if true then 1 else 2', value: 1}
  - {name: false-takes-else, expr: 'if false then 1 else 2', value: 2}
  - {name: condition-compares, expr: 'if 1 == 2 then A() else B()', gives: 'B()'}
  - {name: no-then, expr: 'if true 1 else 2', accepted: false}
  - {name: no-condition, expr: 'if then 1 else 2', accepted: false}
  - {name: no-else, expr: 'if true then 1', accepted: false}
  - {name: two-elses, expr: 'if true then 1 else 2 else 3', accepted: false}
  - {name: else-if, expr: 'if false then 1 else if false then 2 else 3', value: 3}
  - {name: if-in-then, expr: 'if true then if false then 1 else 2 else 3', value: 2}
  - {name: if-in-the-condition, expr: 'if if true then false else true then 1 else 2', value: 2}
  - {name: loose-condition-and-branch, expr: 'if false || true then false || true else false', value: true}
  - {name: else-takes-a-sum, expr: 'if true then 1 else 2 + 4', value: 1}
  - {name: else-takes-an-or, expr: 'if true then false else false || true', value: false}
  - name: right-of-times
    expr: '2 * if false then 1 else 3 + 4'
    value: 14
    ruling: FLOWSPEC-R7.as-operand
    readings: {refused: {error: syntax}}
  - name: under-not
    expr: '!if true then true else false || true'
    value: false
    ruling: FLOWSPEC-R7.as-operand
    readings: {refused: {error: syntax}}
  - name: under-minus
    expr: '-if false then 1 else 2 + 4'
    value: -6
    ruling: FLOWSPEC-R7.as-operand
    readings: {refused: {error: syntax}}
  - {name: brackets-end-it, expr: '(if true then 1 else 2) + 4', value: 5}
  - {name: comma-ends-it, expr: '(if true then 1 else 2, 3)', gives: '(1, 3)'}
  - {name: as-a-map-key, expr: '{if true then 1 else 2 |-> 3}', gives: '{1 |-> 3}'}
  - {name: last-arm-takes-a-sum, expr: 'match 1 with | _ => 1 | _ => 2 + 4', value: 1}
  - {name: last-arm-takes-an-or, expr: 'match 1 with | _ => false | _ => false || true', value: false}
  - name: match-right-of-times
    expr: '2 * match 3 with | x => x + 4'
    value: 14
    ruling: FLOWSPEC-R7.as-operand
    readings: {refused: {error: syntax}}
  - {name: inner-match-takes-later-arms, expr: 'match 1 with | x => match B() with | A() => 1 | B() => 2', value: 2}
  - {name: outer-match-loses-them, expr: 'match B() with | A() => match A() with | _ => 1 | B() => 2', error: [syntax, static, runtime]}
  - {name: brackets-give-them-back, expr: 'match B() with | A() => (match 1 with | _ => 1) | B() => 2', value: 2}
  - {name: match-as-a-subject, expr: 'match match 1 with | x => x + 1 with | y => y * 5', value: 10}
  - {name: match-in-then, expr: 'if false then match 1 with | _ => 1 else 2', value: 2}
  - name: match-as-a-head
    expr: '{match x with | A(n) => n | _ => 0 | x <- {A(1), B()}}'
    gives: '{0, 1}'
    ruling: FLOWSPEC-R7.match-as-head
    readings: {refused: {error: syntax}}
  - {name: match-as-a-key, expr: '{match 1 with | x => x |-> 2}', gives: '{1 |-> 2}'}
  - {name: else-if-chain, sizes: [33, 65], expr: '<<if #{n} == #{i} then #{i} else >>0', value: '#{n}'}
