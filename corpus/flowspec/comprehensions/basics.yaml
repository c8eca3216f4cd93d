section: Sets and Maps
level: must
ruling: FLOWSPEC-R23.one-generator
rule: A comprehension gathers its head for each member or binding of a generator that passes every condition.
cases:
  - {name: copies, expr: '{x | x <- {1, 2, 3}}', gives: '{1, 2, 3}'}
  - {name: transforms, expr: '{x * x | x <- {1, 2, 3}}', gives: '{1, 4, 9}'}
  - {name: equal-results-are-one, expr: '{x % 2 | x <- {1, 2, 3}}', gives: '{0, 1}'}
  - {name: of-nothing, expr: '{1 | x <- {}}', gives: '{}'}
  - {name: filters, expr: '{x | x <- {"a", "b", "c"}, x != "b"}', gives: '{"a", "c"}'}
  - {name: filters-all-out, expr: '{x | x <- {1, 2}, false}', gives: '{}'}
  - {name: every-condition-counts, expr: '{x | x <- {1, 2, 3, 4}, x > 1, x < 4, x != 2}', gives: '{3}'}
  - {name: condition-with-or, expr: '{x | x <- {true, false}, x || false}', gives: '{true}'}
  - {name: condition-is-a-variable, expr: '{x | x <- {true, false}, x}', gives: '{true}'}
  - {name: condition-starts-like-a-pattern, expr: '{x | x <- {1, 2}, A(x) == A(2)}', gives: '{2}'}
  - {name: condition-with-in, expr: '{x | x <- {1, 2}, x in {2, 3}}', gives: '{2}'}
  - {name: computed-source, expr: '{x | x <- {1} \/ {2}}', gives: '{1, 2}'}
  - {name: sees-outer-variables, expr: 'match 2 with | n => {x + n | x <- {n, 5}, x != n}', gives: '{7}'}
  - {name: in-a-head, expr: '{{y + x | y <- {1, 2}} | x <- {10, 20}}', gives: '{{11, 12}, {21, 22}}'}
  - {name: in-a-source, expr: '{x + 1 | x <- {y * 2 | y <- {1, 2}}}', gives: '{3, 5}'}
  - name: map-with-brackets
    expr: '{k |-> v + 1 | (k |-> v) <- {1 |-> 5, 2 |-> 6}}'
    gives: '{1 |-> 6, 2 |-> 7}'
    ruling: FLOWSPEC-R9.brackets
  - name: map-without-brackets
    expr: '{v |-> k | k |-> v <- {1 |-> 5, 2 |-> 6}}'
    gives: '{5 |-> 1, 6 |-> 2}'
    ruling: FLOWSPEC-R9.brackets
  - {name: map-filtered-by-key, expr: '{k |-> v | (k |-> v) <- {"a" |-> 1, "b" |-> 2}, k != "a"}', gives: '{"b" |-> 2}'}
  - {name: map-filtered-by-value, expr: '{k |-> v | k |-> v <- {"a" |-> 1, "b" |-> 2}, v < 2}', gives: '{"a" |-> 1}'}
  - {name: no-head, expr: '{| x <- {1}}', accepted: false}
  - {name: two-heads, expr: '{1, x | x <- {1}}', accepted: false}
  - {name: two-bindings-as-heads, expr: '{1 |-> 2, x |-> x | x <- {1}}', accepted: false}
  - {name: two-bars, expr: '{x | x <- {1} | true}', accepted: false}
  - {name: trailing-comma, expr: '{x | x <- {1},}', accepted: false}
  - {name: no-comma, expr: '{x | x <- {1} true}', accepted: false}
  - {name: no-source, expr: '{x | x <-}', accepted: false}
  - {name: no-pattern, expr: '{1 | <- {1}}', accepted: false}
  - {name: unclosed, expr: '{x | x <- {1}', accepted: false}
  - {name: generator-bracket-unclosed, expr: '{k |-> v | (k |-> v <- m}', accepted: false}
  - {name: generator-bracket-unopened, expr: '{k |-> v | k |-> v) <- m}', accepted: false}
  - {name: no-clauses, expr: '{5 |}', gives: '{5}', ruling: FLOWSPEC-R9.no-clauses, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: map-with-no-clauses
    expr: '{5 |-> 6 |}'
    gives: '{5 |-> 6}'
    ruling: FLOWSPEC-R9.no-clauses
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: binding-is-no-clause
    expr: '{1 |-> 2 | 3 |-> 4}'
    error: syntax
    ruling: FLOWSPEC-R9.bare-binding
    readings: {parsed: {error: [static, runtime]}, added: {gives: '{1 |-> 2, 3 |-> 4}'}}
  - name: bracketed-binding-is-no-clause
    expr: '{1 |-> 2 | (k |-> v)}'
    accepted: false
    level: open
    ruling: FLOWSPEC-R9.bare-binding
    readings: {parsed: {accepted: true}}
  - {name: two-generator-arrows, expr: '{x | x <- _ <- {1}}', accepted: false}
  - {name: generator-with-three-parts, expr: '{k |-> v | k |-> v |-> w <- m}', accepted: false, tolerates: [FLOWSPEC-R9.bare-binding]}
