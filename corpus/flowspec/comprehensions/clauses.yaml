section: Sets and Maps
level: open
ruling: FLOWSPEC-R23
rule: >-
  Clauses run from left to right as nested loops, and a member that fails a pattern or a condition is skipped at once.
cases:
  - name: product
    expr: '{(x, y) | x <- {1, 2}, y <- {3, 4}}'
    gives: '{(1, 3), (1, 4), (2, 3), (2, 4)}'
    note: Zips or runs only the first generator
  - {name: three-generators, expr: '{x + y + z | x <- {0, 1}, y <- {0, 2}, z <- {0, 4}}', gives: '{0, 1, 2, 3, 4, 5, 6, 7}'}
  - {name: source-from-an-earlier-generator, expr: '{y | x <- {{1, 2}, {}, {3}}, y <- x}', gives: '{1, 2, 3}'}
  - {name: second-source-is-empty, expr: '{x | x <- {1}, y <- {}}', gives: '{}'}
  - {name: condition-over-both, expr: '{(x, y) | x <- {1, 2}, y <- {1, 2}, x < y}', gives: '{(1, 2)}'}
  - {name: condition-first, expr: '{x | false, x <- {1 / 0}}', gives: '{}'}
  - {name: only-a-true-condition, expr: '{1 | true}', gives: '{1}'}
  - {name: only-a-false-condition, expr: '{1 | false}', gives: '{}'}
  - {name: condition-guards-the-head, expr: '{6 / x | x <- {0, 2}, x != 0}', gives: '{3}', level: must, ruling: []}
  - {name: condition-guards-the-next, expr: '{x | x <- {0, 2}, x != 0, 6 / x == 3}', gives: '{2}'}
  - {name: condition-guards-a-source, expr: '{y | x <- {0, 2}, x != 0, y <- {6 / x}}', gives: '{3}'}
  - {name: later-condition-guards-nothing, expr: '{x | x <- {0, 2}, 6 / x == 3, x != 0}', error: runtime}
  - {name: empty-source-runs-nothing, expr: '{1 / 0 | x <- {}, 1 / 0 == 0}', gives: '{}'}
  - {name: failing-head, expr: '{6 / x | x <- {0, 2}}', error: runtime}
  - {name: pattern-skips, expr: '{n | B(n) <- {A(1), B(2), B(3), C(4)}}', gives: '{2, 3}'}
  - {name: tuple-pattern, expr: '{b | (a, b) <- {(1, 2), (3, 4, 5), 6}}', gives: '{2}'}
  - {name: wildcard-pattern, expr: '{1 | _ <- {5, 6}}', gives: '{1}'}
  - {name: alias-pattern, expr: '{w | w@A(_) <- {A(1), B(2)}}', gives: '{A(1)}'}
  - {name: grouped-pattern, expr: '{x | (x) <- {1}}', gives: '{1}', ruling: FLOWSPEC-R8}
  - {name: key-pattern-skips, expr: '{n |-> v | (B(n) |-> v) <- {A(1) |-> 5, B(2) |-> 6}}', gives: '{2 |-> 6}'}
  - {name: value-pattern-skips, expr: '{k |-> n | k |-> A(n) <- {1 |-> B(5), 2 |-> A(6)}}', gives: '{2 |-> 6}'}
  - {name: tuple-key-without-brackets, expr: '{a + b |-> v | (a, b) |-> v <- {(1, 2) |-> 5}}', gives: '{3 |-> 5}'}
  - {name: skipped-member-binds-nothing, expr: 'match 9 with | n => {(n, k) | (k |-> A()) <- {1 |-> B(), 2 |-> A()}}', gives: '{(9, 2)}'}
  - {name: set-from-a-map, expr: '{v | (_ |-> v) <- {1 |-> 5, 2 |-> 5}}', gives: '{5}'}
  - {name: map-from-a-set, expr: '{x |-> x * 2 | x <- {1, 2}}', gives: '{1 |-> 2, 2 |-> 4}'}
  - name: both-kinds-of-generator
    expr: '{x |-> k | (k |-> s) <- {1 |-> {5, 6}, 2 |-> {7}}, x <- s}'
    gives: '{5 |-> 1, 6 |-> 1, 7 |-> 2}'
  - {name: key-twice-with-one-value, expr: '{0 |-> x % 2 | x <- {1, 3}}', gives: '{0 |-> 1}'}
  - {name: key-twice-with-two-values, expr: '{0 |-> x | x <- {1, 3}}', error: runtime}
  - {name: plain-generator-on-a-map, expr: '{x | x <- {1 |-> 2}}', error: [runtime, static], note: Iterates over the keys}
  - {name: binding-generator-on-a-set, expr: '{k | (k |-> v) <- {(1, 2)}}', error: [runtime, static]}
  - {name: plain-generator-on-a-tuple, expr: '{x | x <- (1, 2)}', error: [runtime, static]}
  - {name: plain-generator-on-a-string, expr: '{x | x <- "ab"}', error: [runtime, static]}
  - {name: binding-generator-on-an-integer, expr: '{k | k |-> v <- 1}', error: [runtime, static]}
