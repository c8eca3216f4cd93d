section: Resolution & Casting
level: must
ruling: FAQL-R35
rule: >-
  With `bare_props` an uncast `prop` fits anywhere and keeps its own type. Where a Bool or an Int is needed, another
  type acts as null.
defaults:
  features: [bare_props]
  tree: {props: {t: true, f: false, i: 1, digits: '1', word: 'true', half: 0.5, later: {$unresolved: x}}}
cases:
  - {name: true-holds, condition: 'prop("t")', holds: true}
  - {name: false-does-not, condition: 'prop("f")', holds: false}
  - {name: int-is-not-truthy, condition: 'prop("i")', holds: false}
  - {name: string-is-not-truthy, condition: 'prop("word")', holds: false}
  - {name: missing-does-not-hold, condition: 'prop("gone")', holds: false}
  - {name: guard-true, source: 'rule "r" on any { when: prop("t") ensure: false report: "m" }', value: [{rule: r, node: it, message: m}]}
  - {name: guard-int, source: 'rule "r" on any { when: prop("i") ensure: false report: "m" }', value: []}
  - name: body-needs-a-bool
    condition: 'children.any(prop("a"))'
    tree: {id: t, children: [{id: u, props: {a: 1}, children: [{id: v, props: {a: true}}]}]}
    holds: [u]
  - {name: equals-int, condition: 'prop("i") == 1', holds: true}
  - {name: equals-string, condition: 'prop("digits") == "1"', holds: true}
  - {name: equals-bool, condition: 'prop("f") == false', holds: true}
  - {name: digits-are-no-int, condition: 'prop("digits") == 1', holds: false, premises: [FAQL-R23.other-types]}
  - {name: true-is-not-one, condition: 'prop("t") == prop("i")', holds: false, premises: [FAQL-R23.other-types]}
  - {name: missing-is-null, condition: 'prop("gone") == prop("gone")', holds: true}
  - {name: unresolved-is-null, condition: 'prop("later") == prop("gone")', holds: true, premises: [FAQL-R27.unresolved-value]}
  - {name: float-is-null, condition: 'prop("half") == prop("gone")', holds: true, premises: [FAQL-R28.casts]}
  - {name: string-is-not-null, condition: 'prop("word") != prop("gone")', holds: true}
  - {name: loose-string, condition: 'prop("word") ~= "TRUE"', holds: true}
  - {name: loose-int, condition: 'prop("i") ~= "1"', holds: false}
  - {name: ordered-int, condition: 'prop("i") < 2', holds: true}
  - {name: ordered-string-left, condition: 'prop("digits") < 2', holds: false}
  - {name: ordered-bool-right, condition: '0 < prop("t")', holds: false}
  - {name: ordered-strings, condition: 'prop("digits") <= prop("digits")', holds: false}
  - {name: sum-of-ints, condition: 'prop("i") + prop("i") == 2', holds: true}
  - {name: sum-with-a-string-left, condition: 'prop("digits") + 1 == prop("gone")', holds: true, premises: [FAQL-R19]}
  - {name: product-with-a-bool-right, condition: '2 * prop("t") == prop("gone")', holds: true, premises: [FAQL-R19]}
  - {name: no-concatenation, condition: 'prop("word") + prop("word") == prop("gone")', holds: true, premises: [FAQL-R19]}
  - {name: negated-int, condition: '-prop("i") == -1', holds: true}
  - {name: negated-string, condition: '-prop("digits") == prop("gone")', holds: true, premises: [FAQL-R19]}
  - {name: not-true, condition: '!prop("t")', holds: false}
  - {name: not-int, condition: '!prop("i")', holds: true, premises: [FAQL-R17.not]}
  - {name: and-int-right, condition: '(true && prop("i")) == false', holds: true}
  - {name: and-string-left, condition: 'prop("word") && true', holds: false}
  - {name: or-int-left, condition: '(prop("i") || false) == false', holds: true}
  - {name: or-true-right, condition: 'false || prop("t")', holds: true}
  - {name: casts-still-convert, condition: 'prop("digits") as int == 1', holds: true, premises: [FAQL-R26.across]}
  - {name: casts-are-still-checked, condition: 'prop("i") as int', error: [syntax, static], premises: [FAQL-R22.non-bool]}
  - name: other-operand-is-still-checked
    condition: 'prop("i") + "1" == 2'
    error: [syntax, static]
    premises: [FAQL-R22.non-int, FAQL-R22.same-type]
  - {name: sum-is-still-an-int, condition: 'prop("i") + prop("i")', error: [syntax, static], premises: [FAQL-R22.non-bool]}
