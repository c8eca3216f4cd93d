section: Primitive Types
level: open
ruling: FAQL-R22
rule: >-
  Types are checked before any node is visited. Conditions and logic need Bool, arithmetic and order need Int, and
  `null` fits both.
cases:
  - {name: ill-typed-parses, condition: '1 + true', accepted: true, level: must, ruling: []}
  - {name: assertion-int, condition: '1', error: static, note: Truthiness}
  - {name: assertion-string, condition: '"yes"', error: static, note: Truthiness}
  - {name: assertion-role, condition: 'role', error: static}
  - {name: assertion-length, condition: 'children.length', error: static}
  - {name: assertion-sum, condition: '1 + 1', error: static}
  - {name: assertion-negation, condition: '-1', error: static}
  - {name: assertion-int-cast, condition: 'prop("gone") as int', error: static}
  - {name: assertion-string-cast, condition: 'prop("gone") as string', error: static}
  - {name: assertion-null-sum, condition: 'null + null', error: static}
  - {name: assertion-negated-null, condition: '-null', error: static}
  - {name: guard-int, source: 'rule "r" on any { when: 0 ensure: false report: "m" }', error: static}
  - {name: guard-string, source: 'rule "r" on any { when: "" ensure: false report: "m" }', error: static}
  - {name: behind-a-false-guard, source: 'rule "r" on any { when: false ensure: 1 report: "m" }', error: static}
  - {name: behind-a-selector-without-matches, source: 'rule "r" on role(button) { ensure: 1 report: "m" }', error: static}
  - {name: any-of-int, condition: 'children.any(1)', error: static}
  - {name: all-of-string, condition: 'children.all(role)', error: static}
  - {name: none-of-int, condition: 'children.none(children.length)', error: static}
  - {name: inner-body, condition: 'children.any(siblings.any(1))', error: static}
  - {name: not-int, condition: '!0', error: static}
  - {name: not-string, condition: '!""', error: static}
  - {name: negated-bool, condition: '-true == 1', error: static}
  - {name: negated-string, condition: '-"1" == 1', error: static}
  - {name: not-of-negation, condition: '!-1', error: static}
  - {name: negation-of-not, condition: '-!true == 1', error: static}
  - {name: concatenation, condition: '"a" + "b" == "ab"', error: static}
  - {name: order-of-bools, condition: 'false < true', error: static}
  - {name: chained-order, condition: '1 < 2 < 3', error: static, note: Chains comparisons as Python does}
  - {name: null-does-not-excuse-the-right, condition: 'null + "a" == null', error: static}
  - {name: null-does-not-excuse-the-left, condition: 'true < null', error: static}
  - {name: third-operand-of-and, condition: 'true && true && 1', error: static}
  - {name: third-operand-of-a-sum, condition: '1 + 1 + true == 3', error: static}
  - {name: inside-left-of-equal, condition: '(1 + true) == 2', error: static}
  - {name: inside-right-of-unequal, condition: '2 != (1 + true)', error: static}
  - {name: inside-loose, condition: '"a" ~= !1', error: static}
  - {name: state-is-no-int, condition: 'enabled > 0', error: static}
  - {name: is-empty-is-no-int, condition: 'is_empty > 0', error: static}
  - {name: role-is-no-int, condition: 'role > 0', error: static}
  - {name: aggregator-is-no-int, condition: 'children.any(true) > 0', error: static}
  - {name: is-resolved-is-no-int, condition: 'prop("a").is_resolved > 0', error: static}
  - {name: bool-cast-is-no-int, condition: 'prop("gone") as bool > 0', error: static}
  - {name: string-cast-is-no-int, condition: 'prop("gone") as string > 0', error: static}
  - {name: equality-is-no-int, condition: '(1 == 1) > 0', error: static}
  - {name: loose-match-is-no-int, condition: '("a" ~= "a") > 0', error: static}
  - {name: conjunction-is-no-int, condition: '(null && null) > 0', error: static}
  - {name: not-is-no-int, condition: '!null > 0', error: static}
