section: Sets and Maps
level: must
ruling: FLOWSPEC-R21.literal
rule: >-
  Braces hold the members of a set, or the `key |-> value` bindings of a map, with commas between.
cases:
  - {name: empty, expr: '{}', value: {$set: []}}
  - {name: one-member, expr: '{1}', value: {$set: [1]}}
  - {name: three-members, expr: '{"c", "a", "b"}', gives: '{"a", "b", "c"}'}
  - {name: repeated-member, expr: '{1, 2, 1}', gives: '{1, 2}'}
  - {name: computed-members, expr: '{1 + 1, 2}', gives: '{2}'}
  - {name: equal-terms-are-one, expr: '{A(1), A(1), A(2), B(1)}', gives: '{A(1), A(2), B(1)}', note: Hashes by identity}
  - {name: equal-tuples-are-one, expr: '{(1, 2), (2, 1), (1, 2)}', gives: '{(1, 2), (2, 1)}'}
  - {name: equal-sets-are-one, expr: '{{1, 2}, {2, 1}, {1}}', gives: '{{1, 2}, {1}}'}
  - {name: equal-maps-are-one, expr: '{{1 |-> 2, 3 |-> 4}, {3 |-> 4, 1 |-> 2}, {1 |-> 4}}', gives: '{{1 |-> 2, 3 |-> 4}, {1 |-> 4}}'}
  - name: commas-in-strings
    expr: '{("a,b", "c"), ("a", "b,c")}'
    gives: '{("a,b", "c"), ("a", "b,c")}'
    note: Keys members by their joined text
  - {name: or-as-a-member, expr: '{false || true}', gives: '{true}'}
  - {name: one-binding, expr: '{"a" |-> 1}', value: {$map: [[a, 1]]}}
  - {name: three-bindings, expr: '{3 |-> 0, 1 |-> 0, 2 |-> 5}', gives: '{1 |-> 0, 2 |-> 5, 3 |-> 0}'}
  - {name: computed-binding, expr: '{1 + 1 |-> 2 * 3}', gives: '{2 |-> 6}'}
  - {name: terms-as-keys, expr: '{A(1) |-> {1}, A(2) |-> {2}}', gives: '{A(1) |-> {1}, A(2) |-> {2}}'}
  - {name: host-object-members-as-keys, expr: '{"__proto__" |-> 1, "constructor" |-> 2}', gives: '{"__proto__" |-> 1, "constructor" |-> 2}'}
  - name: twenty-five-braces
    sizes: 25
    expr: '<<{>>1<<}>> != <<{>>2<<}>>'
    one_of: [{value: true}, {error: limit}]
    note: Backtracks between sets and maps
  - {name: trailing-comma, expr: '{1,}', accepted: false}
  - {name: only-a-comma, expr: '{,}', accepted: false}
  - {name: no-comma, expr: '{1 2}', accepted: false}
  - {name: unclosed, expr: '{1', accepted: false}
  - {name: map-with-a-trailing-comma, expr: '{1 |-> 2,}', accepted: false}
  - {name: map-unclosed, expr: '{1 |-> 2', accepted: false}
  - {name: binding-then-member, expr: '{1 |-> 2, 3}', accepted: false}
  - {name: member-then-binding, expr: '{1, 2 |-> 3}', accepted: false}
  - {name: no-value, expr: '{1 |->}', accepted: false}
  - {name: no-key, expr: '{|-> 1}', accepted: false}
  - {name: two-arrows, expr: '{1 |-> 2 |-> 3}', accepted: false}
  - {name: plain-arrow, expr: '{1 -> 2}', accepted: false}
  - {name: split-arrow, expr: '{1 | -> 2}', accepted: false}
  - {name: colon, expr: '{1: 2}', accepted: false}
  - name: kinds-stay-apart
    expr: '{1, true, "1", 0, false, (), A()}'
    gives: '{1, true, "1", 0, false, (), A()}'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    note: Uses the sets of Python
  - name: kinds-of-keys-stay-apart
    expr: '{1 |-> 1, true |-> 2, "1" |-> 3}'
    gives: '{1 |-> 1, true |-> 2, "1" |-> 3}'
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
  - name: beyond-the-basic-plane
    expr: "{\"\uFFFF\", \"\U00010000\", \"\u00E9\", \"\u00C9\"} \\ {\"\uFFFF\"}"
    gives: "{\"\U00010000\", \"\u00E9\", \"\u00C9\"}"
