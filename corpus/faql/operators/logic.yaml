section: Operator Precedence
level: must
ruling: FAQL-R1
rule: >-
  `!`, `&&` and `||` are the Boolean not, and, or.
cases:
  - {name: not-true, condition: '!true', holds: false}
  - {name: not-false, condition: '!false', holds: true}
  - {name: not-a-state, condition: '!checked', tree: {state: [checked]}, holds: false}
  - {name: not-an-aggregator, condition: '!children.any(true)', holds: true}
  - {name: not-of-bracketed-not, condition: '!(!true)', holds: true}
  - {name: three-ands, condition: 'true && true && true', holds: true}
  - {name: third-and-false, condition: 'true && true && false', holds: false}
  - {name: three-ors, condition: 'false || false || false', holds: false}
  - {name: third-or-true, condition: 'false || false || true', holds: true}
  - {name: and-gives-a-bool, condition: '(true && false) == false', holds: true}
  - {name: or-gives-a-bool, condition: '(false || true) == true', holds: true}
  - {name: true-and-true, condition: 'true && true', holds: true}
  - {name: true-or-true, condition: 'true || true', holds: true}
  - {name: true-and-false, condition: 'true && false', holds: false}
  - {name: true-or-false, condition: 'true || false', holds: true}
  - {name: false-and-true, condition: 'false && true', holds: false}
  - {name: false-or-true, condition: 'false || true', holds: true}
  - {name: false-and-false, condition: 'false && false', holds: false}
  - {name: false-or-false, condition: 'false || false', holds: false}
  - {name: and-between-ors, condition: 'false || true && false || true && true', holds: true}
  - {name: or-after-a-skipped-and, condition: 'false && true && true || true', holds: true, note: A short circuit skips the rest of the expression}
