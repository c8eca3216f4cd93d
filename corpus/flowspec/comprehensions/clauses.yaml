section: Sets and Maps
level: must
ruling: FLOWSPEC-R23.one-generator
rule: >-
  A generator binds a pattern, and the head is evaluated only for what passes the conditions. Several generators, if
  allowed, are nested loops.
cases:
  - name: product
    expr: '{(x, y) | x <- {1, 2}, y <- {3, 4}}'
    gives: '{(1, 3), (1, 4), (2, 3), (2, 4)}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Zips or runs only the first generator
  - name: three-generators
    expr: '{x + y + z | x <- {0, 1}, y <- {0, 2}, z <- {0, 4}}'
    gives: '{0, 1, 2, 3, 4, 5, 6, 7}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: source-from-an-earlier-generator
    expr: '{y | x <- {{1, 2}, {}, {3}}, y <- x}'
    gives: '{1, 2, 3}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: second-source-is-empty
    expr: '{x | x <- {1}, y <- {}}'
    gives: '{}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: condition-over-both
    expr: '{(x, y) | x <- {1, 2}, y <- {1, 2}, x < y}'
    gives: '{(1, 2)}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: condition-first
    expr: '{x | false, x <- {1 / 0}}'
    gives: '{}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
    tolerates: [FLOWSPEC-R18.short-circuit]
  - name: only-a-true-condition
    expr: '{1 | true}'
    gives: '{1}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: only-a-false-condition
    expr: '{1 | false}'
    gives: '{}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: condition-guards-the-head, expr: '{6 / x | x <- {0, 2}, x != 0}', gives: '{3}'}
  - name: condition-guards-the-next
    expr: '{x | x <- {0, 2}, x != 0, 6 / x == 3}'
    gives: '{2}'
    ruling: FLOWSPEC-R18.short-circuit
    readings: {eager: {error: [static, runtime]}}
  - name: condition-guards-a-source
    expr: '{y | x <- {0, 2}, x != 0, y <- {6 / x}}'
    gives: '{3}'
    ruling: FLOWSPEC-R23.generators
    readings: {refused: {error: [syntax, static, runtime]}}
    tolerates: [FLOWSPEC-R18.short-circuit]
  - {name: later-condition-guards-nothing, expr: '{x | x <- {0, 2}, 6 / x == 3, x != 0}', error: [static, runtime]}
  - {name: empty-source-runs-nothing, expr: '{1 / 0 | x <- {}, 1 / 0 == 0}', gives: '{}'}
  - {name: failing-head, expr: '{6 / x | x <- {0, 2}}', error: [static, runtime]}
  - name: pattern-skips
    expr: '{n | B(n) <- {A(1), B(2), B(3), C(4)}}'
    gives: '{2, 3}'
    ruling: FLOWSPEC-R23.unfit-member
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: tuple-pattern, expr: '{b | (a, b) <- {(1, 2), (3, 4)}}', gives: '{2, 4}'}
  - {name: wildcard-pattern, expr: '{1 | _ <- {5, 6}}', gives: '{1}'}
  - name: alias-pattern
    expr: '{w | w@A(_) <- {A(1), B(2)}}'
    gives: '{A(1)}'
    ruling: FLOWSPEC-R23.unfit-member
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: grouped-pattern
    expr: '{x | (x) <- {1}}'
    gives: '{1}'
    ruling: FLOWSPEC-R8.pattern-brackets
    readings: {tuple: {gives: '{}'}, refused: {error: [syntax, static, runtime]}}
  - name: key-pattern-skips
    expr: '{n |-> v | (B(n) |-> v) <- {A(1) |-> 5, B(2) |-> 6}}'
    gives: '{2 |-> 6}'
    ruling: FLOWSPEC-R23.unfit-member
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: value-pattern-skips
    expr: '{k |-> n | k |-> A(n) <- {1 |-> B(5), 2 |-> A(6)}}'
    gives: '{2 |-> 6}'
    ruling: FLOWSPEC-R23.unfit-member
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: tuple-key-without-brackets, expr: '{a + b |-> v | (a, b) |-> v <- {(1, 2) |-> 5}}', gives: '{3 |-> 5}'}
  - name: skipped-member-binds-nothing
    expr: 'match 9 with | n => {k |-> n | (k |-> A()) <- {1 |-> B(), 2 |-> A()}}'
    gives: '{2 |-> 9}'
    premises: [FLOWSPEC-R23.unfit-member]
  - name: set-from-a-map
    expr: '{v | (_ |-> v) <- {1 |-> 5, 2 |-> 5}}'
    gives: '{5}'
    ruling: FLOWSPEC-R23.mixed-head
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: map-from-a-set
    expr: '{x |-> x * 2 | x <- {1, 2}}'
    gives: '{1 |-> 2, 2 |-> 4}'
    ruling: FLOWSPEC-R23.mixed-head
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: both-kinds-of-generator
    expr: '{x |-> k | (k |-> s) <- {1 |-> {5, 6}, 2 |-> {7}}, x <- s}'
    gives: '{5 |-> 1, 6 |-> 1, 7 |-> 2}'
    premises: [FLOWSPEC-R23.generators, FLOWSPEC-R23.mixed-head]
  - {name: key-twice-with-one-value, expr: '{0 |-> v | (k |-> v) <- {1 |-> 1, 3 |-> 1}}', gives: '{0 |-> 1}'}
  - name: key-twice-with-two-values
    expr: '{0 |-> v | (k |-> v) <- {1 |-> 1, 3 |-> 3}}'
    error: [static, runtime]
    ruling: FLOWSPEC-R23.key-clash
    readings: {one-wins: {one_of: [{gives: '{0 |-> 1}'}, {gives: '{0 |-> 3}'}]}}
  - name: plain-generator-on-a-map
    expr: '{x | x <- {1 |-> 2}}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R23.source-kind
    readings: {keys: {gives: '{1}'}, pairs: {gives: '{(1, 2)}'}}
  - name: binding-generator-on-a-set
    expr: '{k |-> v | (k |-> v) <- {(1, 2)}}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R23.source-kind
    readings: {pairs: {gives: '{1 |-> 2}'}}
  - {name: plain-generator-on-a-tuple, expr: '{x | x <- (1, 2)}', error: [syntax, static, runtime]}
  - {name: plain-generator-on-a-string, expr: '{x | x <- "ab"}', error: [syntax, static, runtime]}
  - {name: binding-generator-on-an-integer, expr: '{k |-> v | k |-> v <- 1}', error: [syntax, static, runtime]}
  - name: tuple-of-another-length
    expr: '{b | (a, b) <- {(1, 2), (3, 4, 5), 6}}'
    gives: '{2}'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    tolerates: [FLOWSPEC-R23.unfit-member]
