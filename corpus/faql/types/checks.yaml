section: Primitive Types
level: must
rule: >-
  Types are checked before any node is visited. Conditions and logic need Bool, arithmetic and order need Int, and
  `null` fits both.
cases:
  - {name: ill-typed-parses, condition: '1 + true', accepted: true, ruling: FAQL-R22.while-parsing, readings: {refused: {error: [syntax, static]}}}
  - name: assertion-int
    condition: '1'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
    note: Truthiness
  - name: assertion-string
    condition: '"yes"'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
    note: Truthiness
  - {name: assertion-role, condition: 'role', error: [syntax, static], premises: [FAQL-R22.non-bool, FAQL-R5.unknown-name]}
  - {name: assertion-length, condition: 'children.length', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: assertion-sum, condition: '1 + 1', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: assertion-negation, condition: '-1', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: assertion-int-cast, condition: 'prop("gone") as int', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - name: assertion-string-cast
    condition: 'prop("gone") as string'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {one_of: [{error: runtime}, {holds: false}]}}
  - {name: assertion-null-sum, condition: 'null + null', error: [syntax, static], premises: [FAQL-R22.non-bool], tolerates: [FAQL-R6.null]}
  - {name: assertion-negated-null, condition: '-null', error: [syntax, static], premises: [FAQL-R22.non-bool], tolerates: [FAQL-R6.null]}
  - name: guard-int
    source: 'rule "r" on any { when: 1 ensure: false report: "m" }'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {error: runtime}, as-null: {value: []}}
  - {name: guard-string, source: 'rule "r" on any { when: "" ensure: false report: "m" }', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - name: behind-a-false-guard
    source: 'rule "r" on any { when: false ensure: 1 report: "m" }'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {value: []}}
  - name: behind-a-selector-without-matches
    source: 'rule "r" on role(button) { ensure: 1 report: "m" }'
    error: [syntax, static]
    premises: [FAQL-R22.non-bool]
  - name: any-of-int
    condition: 'children.any(1)'
    tree: {children: [a]}
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: all-of-string, condition: 'children.all(role)', error: [syntax, static], premises: [FAQL-R22.non-bool, FAQL-R5.unknown-name]}
  - {name: none-of-int, condition: 'children.none(children.length)', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: inner-body, condition: 'children.any(siblings.any(1))', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - name: not-int
    condition: '!0'
    error: [syntax, static]
    ruling: FAQL-R22.non-bool
    readings: {while-running: {error: runtime}, as-null: {one_of: [{holds: true}, {holds: false}]}}
  - {name: not-string, condition: '!""', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - name: negated-bool
    condition: '-true == -1'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
  - {name: negated-string, condition: '-"1" == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: not-of-negation, condition: '!-1', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: negation-of-not, condition: '-!true == 1', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - name: concatenation
    condition: '"a" + "b" == "ab"'
    error: [syntax, static]
    ruling: FAQL-R22.same-type
    premises: [FAQL-R22.non-int]
    tolerates: [FAQL-R23.other-types]
    readings: {defined: {holds: true}}
  - name: order-of-bools
    condition: 'false < true'
    error: [syntax, static]
    ruling: FAQL-R22.same-type
    premises: [FAQL-R22.non-int]
    readings: {defined: {holds: true}}
  - name: chained-order
    condition: '1 < 2 < 3'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {error: runtime}, as-null: {holds: false}}
    note: Chains comparisons as Python does
  - name: null-does-not-excuse-the-right
    condition: 'null + "a" == null'
    error: [syntax, static]
    premises: [FAQL-R22.non-int, FAQL-R22.same-type]
    tolerates: [FAQL-R6.null]
  - name: null-does-not-excuse-the-left
    condition: 'true < null'
    error: [syntax, static]
    premises: [FAQL-R22.non-int, FAQL-R22.same-type]
    tolerates: [FAQL-R6.null]
  - {name: third-operand-of-and, condition: 'true && true && 1', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: third-operand-of-a-sum, condition: '1 + 1 + true == 3', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: inside-left-of-equal, condition: '(1 + true) == 2', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: inside-right-of-unequal, condition: '2 != (1 + true)', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: inside-loose, condition: '"a" ~= !1', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - {name: state-is-no-int, condition: 'enabled > 0', error: [syntax, static], premises: [FAQL-R22.non-int, FAQL-R5.unknown-name]}
  - name: is-empty-is-no-int
    condition: 'is_empty > 0'
    error: [syntax, static]
    premises: [FAQL-R22.non-int, FAQL-R5.unknown-name]
    tolerates: [FAQL-R11.is-empty]
  - {name: role-is-no-int, condition: 'role > 0', error: [syntax, static], premises: [FAQL-R22.non-int, FAQL-R5.unknown-name]}
  - {name: aggregator-is-no-int, condition: 'children.any(true) > 0', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: is-resolved-is-no-int, condition: 'prop("a").is_resolved > 0', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: bool-cast-is-no-int, condition: 'prop("gone") as bool > 0', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - name: string-cast-is-no-int
    condition: 'prop("gone") as string > 0'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {one_of: [{error: runtime}, {holds: false}]}}
  - {name: equality-is-no-int, condition: '(1 == 1) > 0', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: loose-match-is-no-int, condition: '("a" ~= "a") > 0', error: [syntax, static], premises: [FAQL-R22.non-int]}
  - {name: conjunction-is-no-int, condition: '(null && null) > 0', error: [syntax, static], premises: [FAQL-R22.non-int], tolerates: [FAQL-R6.null]}
  - {name: not-is-no-int, condition: '!null > 0', error: [syntax, static], premises: [FAQL-R22.non-int], tolerates: [FAQL-R6.null]}
  - name: ordering-never-reached
    condition: 'true || "a" < 1'
    error: [syntax, static]
    ruling: FAQL-R22.non-int
    readings: {while-running: {holds: true}}
