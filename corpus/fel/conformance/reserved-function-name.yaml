section: Grammar 7 Conformance
level: must
rule: >-
  Rule 5: no reserved word names a function. The words if and not have their own meaning before a parenthesis.
cases:
  - {name: true-call, source: 'true()', accepted: false}
  - {name: false-call, source: 'false()', accepted: false}
  - {name: null-call, source: 'null()', accepted: false}
  - {name: and-call, source: 'and(1)', accepted: false}
  - {name: or-call, source: 'or(1)', accepted: false}
  - {name: not-without-arguments, source: 'not()', accepted: false, ruling: FEL-R15}
  - {name: not-with-two-arguments, source: 'not(true, false)', accepted: false, ruling: FEL-R15}
  - {name: in-call, source: 'in(1)', accepted: false}
  - {name: then-call, source: 'then(1)', accepted: false}
  - {name: else-call, source: 'else(1)', accepted: false}
  - {name: let-call, source: 'let(1)', accepted: false}
