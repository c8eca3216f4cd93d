section: Match
level: must
ruling: FLOWSPEC-R20
rule: >-
  `match` gives the body of the first arm whose pattern fits, with the variables of that pattern bound.
cases:
  - {name: wildcard, expr: 'match 5 with | _ => 1', value: 1}
  - {name: variable, expr: 'match A(5) with | x => x', gives: 'A(5)'}
  - {name: first-of-two-that-fit, expr: 'match A() with | A() => 1 | A() => 2', value: 1}
  - {name: general-before-specific, expr: 'match A() with | _ => 1 | A() => 2', value: 1}
  - {name: second, expr: 'match B() with | A() => 1 | B() => 2 | C() => 3', value: 2}
  - {name: last, expr: 'match C() with | A() => 1 | B() => 2 | C() => 3', value: 3}
  - {name: whole-name-counts, expr: 'match Ab() with | A() => 1 | Abc() => 2 | _ => 3', value: 3}
  - {name: arguments-in-order, expr: 'match A(1, 2, 3) with | A(a, _, c) => (c, a)', gives: '(3, 1)'}
  - {name: tuple, expr: 'match (7, 2) with | (a, b) => a - b', value: 5}
  - {name: empty-tuple, expr: 'match () with | () => 1', value: 1}
  - {name: nested, expr: 'match A(B(1), (2, C(3))) with | A(B(a), (b, C(c))) => (a, b, c)', gives: '(1, 2, 3)'}
  - {name: first-part-differs, expr: 'match (A(), B()) with | (B(), B()) => 1 | _ => 2', value: 2}
  - {name: last-part-differs, expr: 'match P(A(), B()) with | P(A(), A()) => 1 | _ => 2', value: 2}
  - {name: alias-binds-whole-and-part, expr: 'match A(1) with | w@A(p) => (w, p)', gives: '(A(1), 1)'}
  - {name: alias-needs-its-pattern, expr: 'match B() with | w@A() => 1 | _ => 2', value: 2}
  - {name: inner-alias, expr: 'match A(1, B(2)) with | A(_, w@B(_)) => w', gives: 'B(2)'}
  - {name: two-aliases, expr: 'match 4 with | a@b@c => (a, b, c)', gives: '(4, 4, 4)'}
  - {name: binds-a-set, expr: 'match A({1}) with | A(s) => s \/ {2}', gives: '{1, 2}'}
  - {name: body-is-false, expr: 'match 1 with | _ => false | _ => true', value: false, note: Takes a falsy body for no match}
  - {name: computed-subject, expr: 'match 1 + 2 with | x => x', value: 3}
  - {name: other-arms-do-not-run, expr: 'match B() with | A() => 1 / 0 | B() => 1 | B() => 1 / 0 | _ => 2', value: 1}
  - {name: no-arms, expr: 'match 1 with', accepted: false}
  - {name: no-first-bar, expr: 'match 1 with _ => 1', accepted: false}
  - {name: no-with, expr: 'match 1 | _ => 1', accepted: false}
  - {name: no-subject, expr: 'match with | _ => 1', accepted: false}
  - {name: thin-arrow, expr: 'match 1 with | _ -> 1', accepted: false}
  - {name: split-arrow, expr: 'match 1 with | _ = > 1', accepted: false}
  - {name: no-body, expr: 'match 1 with | _ =>', accepted: false}
  - {name: trailing-bar, expr: 'match 1 with | _ => 1 |', accepted: false}
  - name: two-patterns-one-body
    expr: 'match A() with | A() | B() => 1'
    error: [syntax, static, runtime]
    tolerates: [FLOWSPEC-R24.elsewhere]
  - {name: integer-pattern, expr: 'match 1 with | 1 => 1', accepted: false, ruling: FLOWSPEC-R10}
  - name: binds-values-that-a-host-finds-false
    expr: 'match (0, false, "", (), {}) with | (a, b, c, d, e) => (e, d, c, b, a)'
    gives: '({}, (), "", false, 0)'
  - {name: subject-is-false, expr: 'match false with | x => !x', value: true}
  - {name: variables-named-like-host-members, expr: 'match (1, 2) with | (constructor, length) => constructor - length', value: -1}
  - name: thirty-unclosed-arms
    sizes: 30
    expr: '<<match 1 with | _ => match 1 with | A() => 1 | _ => (>>'
    one_of: [{accepted: false}, {error: limit}]
    note: Reads each arm again after a failure
  - {name: overlapping-tuples, expr: 'match (A(), A()) with | (A(), _) => 1 | (_, A()) => 2 | (A(), A()) => 3', value: 1}
  - name: failing-arm-is-not-passed-over
    expr: 'match A() with | A() => 1 / 0 | _ => 2'
    error: [static, runtime]
    note: Takes an error in a body for a mismatch
