section: Integers
level: must
ruling: FLOWSPEC-R19.structure
rule: >-
  `==` and `!=` compare any two values by structure. Values of different kinds are unequal.
cases:
  - {name: same-string, expr: '"a" == "a"', value: true}
  - {name: other-string, expr: '"a" == "A"', value: false}
  - {name: same-boolean, expr: 'false == false', value: true}
  - {name: other-boolean, expr: 'true == false', value: false}
  - {name: same-term, expr: 'A(1, B("x")) == A(1, B("x"))', value: true, note: Compares by identity}
  - {name: other-constructor, expr: 'A(1) == B(1)', value: false}
  - {name: other-last-argument, expr: 'A(1, B(2)) == A(1, B(3))', value: false}
  - {name: same-tuple, expr: '(1, 2) == (1, 2)', value: true}
  - {name: swapped-tuple, expr: '(1, 2) == (2, 1)', value: false}
  - {name: reordered-set, expr: '{1, 2} == {2, 1}', value: true}
  - {name: subset, expr: '{1} == {1, 2}', value: false}
  - {name: superset, expr: '{1, 2} == {1}', value: false}
  - {name: other-member, expr: '{1, 2} == {1, 3}', value: false}
  - {name: reordered-map, expr: '{1 |-> 2, 3 |-> 4} == {3 |-> 4, 1 |-> 2}', value: true}
  - {name: other-value, expr: '{1 |-> 2} == {1 |-> 3}', value: false}
  - {name: other-key, expr: '{1 |-> 2} == {3 |-> 2}', value: false}
  - {name: larger-map, expr: '{1 |-> 2} == {1 |-> 2, 3 |-> 4}', value: false}
  - {name: sets-inside-terms, expr: 'A({{1, 2}}) == A({{2, 1}})', value: true}
  - name: more-arguments
    expr: 'A(1) == A(1, 2)'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: longer-tuple
    expr: '(1, 2, 3) == (1, 2)'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: true-and-one
    expr: 'true == 1'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
    note: Uses the equality of Python
  - name: zero-and-false
    expr: '0 == false'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: integer-and-digits
    expr: '1 == "1"'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: true-and-constructor
    expr: 'true == True()'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {constructors: {value: true}, refused: {error: [syntax, static, runtime]}}
  - name: constructor-and-its-name
    expr: 'A() == "A"'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: constructor-and-tuple
    expr: 'A(1, 2) == (1, 2)'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: empty-tuple-and-set
    expr: '() == {}'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: set-and-map
    expr: '{1} == {1 |-> 1}'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: pairs-and-map
    expr: '{(1, 2)} == {1 |-> 2}'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: true-and-one-inside
    expr: 'A(true) == A(1)'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: composed-and-decomposed, expr: "\"\u00E9\" == \"e\u0301\"", value: false, ruling: FLOWSPEC-R4.plain}
  - {name: unequal-strings, expr: '"a" != "b"', value: true}
  - {name: unequal-on-the-same-string, expr: '"a" != "a"', value: false}
  - {name: unequal-on-the-same-term, expr: 'A({1, 2}) != A({2, 1})', value: false}
  - name: unequal-kinds
    expr: '1 != "1"'
    value: true
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: constructor-and-tuple-with-its-name
    expr: 'A(1) == ("A", 1)'
    value: false
    ruling: FLOWSPEC-R19.kinds
    readings: {refused: {error: [syntax, static, runtime]}}
  - name: string-that-spells-a-term
    expr: '{A(1), "A(1)"} == {A(1)}'
    value: false
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    tolerates: [FLOWSPEC-R19.kinds]
  - {name: empty-sets, expr: '({} == {}, {} != {}, () == (), A() == A())', gives: '(true, false, true, true)'}
  - name: unequal-in-one-part
    expr: '((1, 2) != (1, 3), A(1, 2) != A(3, 2), {1, 2} != {1, 3})'
    gives: '(true, true, true)'
    note: Asks that every part differs
  - {name: other-first-argument, expr: 'A(1, 2) == A(3, 2)', value: false}
  - {name: prefix-of-a-string, expr: '"ab" == "abc"', value: false}
  - {name: strings-of-digits, expr: '"1" == "01"', value: false, note: Compares as numbers what looks like numbers}
