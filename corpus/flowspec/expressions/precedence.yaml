section: Expressions
level: must
ruling: FLOWSPEC-R6.usual
rule: >-
  From tight to loose: prefixes, `*` `/` `%`, `+` `-`, set operators, comparisons, `&&`, `||`. Arithmetic groups from
  the left, and brackets override it all.
cases:
  - {name: negation-before-plus, expr: '-(2) + 5', value: 3}
  - name: negation-before-times
    expr: '-(4611686018427387904) * 2'
    value: -9223372036854775808
    premises: [FLOWSPEC-R5.width, FLOWSPEC-R17.overflow]
  - name: not-before-in
    expr: '!true in {true, false}'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {tighter: {value: false}, refused: {error: [syntax, static, runtime]}}
  - name: not-before-equal
    expr: '!true == 1'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: not-before-and, expr: '!false && false', value: false}
  - {name: not-before-or, expr: '!true || true', value: true}
  - {name: negation-right-of-times, expr: '3 * -(2) + 1', value: -5}
  - {name: two-nots, expr: '!!true', value: true}
  - {name: three-negations, expr: '- - -(5)', value: -5}
  - {name: negated-negative-literal, expr: '--5', value: 5}
  - name: mixed-prefixes-parse
    expr: '!-!-x'
    accepted: true
    level: open
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {accepted: false}}
  - {name: times-right-of-plus, expr: '2 + 3 * 4', value: 14}
  - {name: times-left-of-minus, expr: '5 * 3 - 1', value: 14}
  - {name: divide-right-of-minus, expr: '12 - 6 / 3', value: 10}
  - {name: divide-left-of-plus, expr: '12 / 2 + 4', value: 10}
  - {name: remainder-right-of-plus, expr: '7 + 5 % 3', value: 9}
  - {name: remainder-left-of-minus, expr: '7 % 4 - 1', value: 2}
  - {name: minus-minus, expr: '10 - 3 - 2', value: 5}
  - {name: minus-plus, expr: '10 - 3 + 2', value: 9}
  - {name: divide-divide, expr: '24 / 4 / 2', value: 3}
  - {name: divide-times, expr: '24 / 4 * 2', value: 12}
  - {name: times-divide, expr: '3 * 4 / 6', value: 2}
  - {name: times-remainder, expr: '2 * 7 % 4', value: 2}
  - {name: remainder-times, expr: '7 % 4 * 2', value: 6}
  - {name: remainder-divide, expr: '17 % 10 / 2', value: 3}
  - name: union-intersection
    expr: '{1} \/ {2} /\ {2}'
    gives: '{2}'
    ruling: FLOWSPEC-R6.set-operators
    readings: {ranked: {gives: '{1, 2}'}, refused: {error: syntax}}
    note: Ranks intersection above union
  - name: intersection-union
    expr: '{1} /\ {2} \/ {3}'
    gives: '{3}'
    ruling: FLOWSPEC-R6.set-operators
    readings: {refused: {error: syntax}}
  - name: difference-union
    expr: '{1, 2} \ {1} \/ {1}'
    gives: '{1, 2}'
    ruling: FLOWSPEC-R6.set-operators
    readings: {ranked: {gives: '{2}'}, refused: {error: syntax}}
  - name: union-difference
    expr: '{1} \/ {2} \ {1}'
    gives: '{2}'
    ruling: FLOWSPEC-R6.set-operators
    readings: {ranked: {gives: '{1, 2}'}, refused: {error: syntax}}
  - {name: difference-difference, expr: '{1, 2, 3} \ {1} \ {2}', gives: '{3}'}
  - name: difference-intersection
    expr: '{1, 2, 3} \ {1} /\ {2}'
    gives: '{2}'
    ruling: FLOWSPEC-R6.set-operators
    readings: {ranked: {gives: '{1, 2, 3}'}, refused: {error: syntax}}
  - name: plus-before-in
    expr: '1 + 1 in {2}'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: times-before-in
    expr: '2 * 3 in {6}'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: union-before-in
    expr: '1 in {2} \/ {1}'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: intersection-before-in
    expr: '1 in {1} /\ {2}'
    value: false
    ruling: FLOWSPEC-R6.in
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: difference-left-of-in
    expr: '{1, 2} \ {2} in {{1}}'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: in-in
    expr: '1 in {1} in {true}'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {comparison: {value: false}, refused: {error: [syntax, static, runtime]}}
  - name: in-before-less
    expr: '1 < 2 in {true}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R6.in
    readings: {comparison: {one_of: [{value: true}, {value: false}]}}
    tolerates: [FLOWSPEC-R19.kinds]
  - name: in-right-of-equal
    expr: 'true == 1 in {1}'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {comparison: {value: false}, refused: {error: [syntax, static, runtime]}}
  - name: in-left-of-unequal
    expr: '1 in {1} != false'
    value: true
    ruling: FLOWSPEC-R6.in
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: in-around-and, expr: '1 in {1} && 2 in {2}', value: true}
  - {name: union-around-equal, expr: '{1} \/ {2} == {2} \/ {1}', value: true}
  - {name: plus-around-less, expr: '1 + 2 < 2 + 2', value: true}
  - {name: minus-around-at-least, expr: '5 - 2 >= 4 - 1', value: true}
  - name: less-around-equal
    expr: '1 < 2 == 3 < 4'
    value: true
    ruling: FLOWSPEC-R6.comparisons
    readings: {one-level: {error: [static, runtime]}, chained: {value: false}, refused: {error: syntax}}
  - name: equality-is-no-tighter-than-less
    expr: '1 < 2 == true'
    value: true
    ruling: FLOWSPEC-R6.comparisons
    readings: {chained: {value: false}, refused: {error: [syntax, static]}}
    premises: [FLOWSPEC-R19.kinds]
  - name: greater-around-unequal
    expr: '2 > 1 != 3 > 4'
    value: true
    ruling: FLOWSPEC-R6.comparisons
    readings: {one-level: {error: [static, runtime]}, chained: {value: false}, refused: {error: syntax}}
  - name: at-most-right-of-equal
    expr: 'false == 2 <= 1'
    value: true
    ruling: FLOWSPEC-R6.comparisons
    readings: {one-level: {error: [static, runtime]}, chained: {value: false}, refused: {error: syntax}}
  - name: at-least-right-of-unequal
    expr: 'true != 1 >= 2'
    value: true
    ruling: FLOWSPEC-R6.comparisons
    readings: {one-level: {error: [static, runtime]}, chained: {value: false}, refused: {error: syntax}}
  - name: orderings-repeat-in-the-grammar
    expr: '1 < 2 <= 3 > 4'
    accepted: true
    level: open
    ruling: FLOWSPEC-R6.comparisons
    readings: {refused: {accepted: false}}
  - name: orderings-do-not-chain
    expr: '1 < 2 < 3'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R6.comparisons
    readings: {chained: {value: true}}
  - name: equal-equal
    expr: '1 == 1 == true'
    value: true
    ruling: FLOWSPEC-R6.comparisons
    readings: {chained: {value: false}, refused: {error: [syntax, static, runtime]}}
  - name: unequal-equal
    expr: '1 != 2 == false'
    value: false
    ruling: FLOWSPEC-R6.comparisons
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: equal-unequal
    expr: '1 == 2 != true'
    value: true
    ruling: FLOWSPEC-R6.comparisons
    readings: {chained: {value: false}, refused: {error: [syntax, static, runtime]}}
  - {name: equal-right-of-and, expr: 'false && false == false', value: false}
  - {name: unequal-left-of-and, expr: 'true != true && false', value: false}
  - {name: equal-right-of-or, expr: 'true || false == false', value: true}
  - {name: and-right-of-or, expr: 'true || false && false', value: true}
  - {name: and-left-of-or, expr: 'false && false || true', value: true}
  - {name: brackets-over-times, expr: '(2 + 3) * 4', value: 20, ruling: FLOWSPEC-R8.terms}
  - {name: brackets-on-the-right, expr: '10 - (3 - 2)', value: 9, ruling: FLOWSPEC-R8.terms}
  - {name: brackets-over-and, expr: '(true || false) && false', value: false, ruling: FLOWSPEC-R8.terms}
  - name: plus-before-union
    module: 'functions forever(x: int) = 1 + forever(x)'
    expr: '{} + {} \/ forever(0)'
    error: [syntax, static, runtime, limit]
  - {name: brackets-around-sets, expr: '{1, 2} \ ({1} \/ {2})', gives: '{}'}
  - {name: five-levels, expr: '1 + 2 * 3 == 7 && 10 - 2 - 3 < 6 || 1 > 2 && false', value: true}
  - {name: not-before-a-call, module: 'functions odd(n: int) = n % 2 == 1', expr: '!odd(1) && odd(2)', value: false}
  - {name: runs-of-prefixes, expr: '!!(- -(3) == 3)', value: true}
