section: Null Handling (Safe Navigation)
level: must
ruling: FAQL-R17
rule: A null operand of `&&`, `||` or `!` counts as false, and the result is a Bool that is never null.
cases:
  - {name: null-and-true, condition: 'prop("gone") as bool && true', holds: false, tolerates: [FAQL-R17]}
  - {name: null-and-true-is-exactly-false, condition: '(prop("gone") as bool && true) == false', holds: true, level: open, ruling: FAQL-R17}
  - {name: null-and-false, condition: 'prop("gone") as bool && false', holds: false, tolerates: [FAQL-R17]}
  - name: null-and-false-is-exactly-false
    condition: '(prop("gone") as bool && false) == false'
    holds: true
    level: open
    ruling: FAQL-R17
  - {name: true-and-null, condition: 'true && prop("gone") as bool', holds: false, tolerates: [FAQL-R17]}
  - {name: true-and-null-is-exactly-false, condition: '(true && prop("gone") as bool) == false', holds: true, level: open, ruling: FAQL-R17}
  - {name: false-and-null, condition: 'false && prop("gone") as bool', holds: false, tolerates: [FAQL-R17]}
  - name: false-and-null-is-exactly-false
    condition: '(false && prop("gone") as bool) == false'
    holds: true
    level: open
    ruling: FAQL-R17
  - {name: null-and-null, condition: 'prop("gone") as bool && prop("gone") as bool', holds: false, tolerates: [FAQL-R17]}
  - name: null-and-null-is-exactly-false
    condition: '(prop("gone") as bool && prop("gone") as bool) == false'
    holds: true
    level: open
    ruling: FAQL-R17
  - {name: null-or-true, condition: 'prop("gone") as bool || true', holds: true, tolerates: [FAQL-R17]}
  - {name: null-or-false, condition: 'prop("gone") as bool || false', holds: false, tolerates: [FAQL-R17]}
  - name: null-or-false-is-exactly-false
    condition: '(prop("gone") as bool || false) == false'
    holds: true
    level: open
    ruling: FAQL-R17
  - {name: true-or-null, condition: 'true || prop("gone") as bool', holds: true, tolerates: [FAQL-R17]}
  - {name: false-or-null, condition: 'false || prop("gone") as bool', holds: false, tolerates: [FAQL-R17]}
  - name: false-or-null-is-exactly-false
    condition: '(false || prop("gone") as bool) == false'
    holds: true
    level: open
    ruling: FAQL-R17
  - {name: null-or-null, condition: 'prop("gone") as bool || prop("gone") as bool', holds: false, tolerates: [FAQL-R17]}
  - name: null-or-null-is-exactly-false
    condition: '(prop("gone") as bool || prop("gone") as bool) == false'
    holds: true
    level: open
    ruling: FAQL-R17
  - {name: not-null, condition: '!prop("gone") as bool', holds: true, level: open, ruling: FAQL-R17}
  - {name: not-null-is-exactly-true, condition: '(!prop("gone") as bool) == true', holds: true, level: open, ruling: FAQL-R17}
  - name: not-not-null
    condition: '(!!prop("gone") as bool) == false'
    holds: true
    level: open
    ruling: [FAQL-R1, FAQL-R17]
    note: Cancels a double negation
  - {name: literals, condition: '!null && (null || true) && !(true && null)', holds: true, level: open, ruling: [FAQL-R6, FAQL-R17]}
