section: Null Handling (Safe Navigation)
level: must
ruling: FAQL-R17.operand
rule: A null operand of `&&`, `||` or `!` counts as false, and the result is a Bool that is never null.
cases:
  - {name: null-and-true, condition: 'prop("gone") as bool && true', holds: false}
  - name: null-and-true-is-exactly-false
    expression: 'prop("gone") as bool && true'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.result
    readings: {three-valued: {gives: null}, operand: {gives: null}}
  - {name: null-and-false, condition: 'prop("gone") as bool && false', holds: false}
  - name: null-and-false-is-exactly-false
    expression: 'prop("gone") as bool && false'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.result
    readings: {operand: {gives: null}}
  - {name: true-and-null, condition: 'true && prop("gone") as bool', holds: false}
  - name: true-and-null-is-exactly-false
    expression: 'true && prop("gone") as bool'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.result
    readings: {three-valued: {gives: null}, operand: {gives: null}}
  - {name: false-and-null, condition: 'false && prop("gone") as bool', holds: false}
  - {name: false-and-null-is-exactly-false, condition: '(false && prop("gone") as bool) == false', holds: true}
  - {name: null-and-null, condition: 'prop("gone") as bool && prop("gone") as bool', holds: false}
  - name: null-and-null-is-exactly-false
    expression: 'prop("gone") as bool && prop("gone") as bool'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.result
    readings: {three-valued: {gives: null}, operand: {gives: null}}
  - {name: null-or-true, condition: 'prop("gone") as bool || true', holds: true}
  - {name: null-or-false, condition: 'prop("gone") as bool || false', holds: false}
  - name: null-or-false-is-exactly-false
    expression: 'prop("gone") as bool || false'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.result
    readings: {three-valued: {gives: null}}
  - {name: true-or-null, condition: 'true || prop("gone") as bool', holds: true}
  - {name: false-or-null, condition: 'false || prop("gone") as bool', holds: false}
  - name: false-or-null-is-exactly-false
    expression: 'false || prop("gone") as bool'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.result
    readings: {three-valued: {gives: null}, operand: {gives: null}}
  - {name: null-or-null, condition: 'prop("gone") as bool || prop("gone") as bool', holds: false}
  - name: null-or-null-is-exactly-false
    expression: 'prop("gone") as bool || prop("gone") as bool'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.result
    readings: {three-valued: {gives: null}, operand: {gives: null}}
  - {name: not-null, condition: '!prop("gone") as bool', holds: true, ruling: FAQL-R17.not, readings: {'null': {holds: false}}}
  - name: not-null-is-exactly-true
    expression: '!prop("gone") as bool'
    among: [true, false]
    gives: true
    ruling: FAQL-R17.not
    readings: {'null': {gives: null}, 'false': {gives: false}}
  - name: not-not-null
    expression: '!!prop("gone") as bool'
    among: [true, false]
    gives: false
    ruling: FAQL-R17.not
    readings: {'null': {gives: null}, 'false': {gives: true}}
  - name: literals
    condition: '!null&& (null|| true) && !(true && null)'
    holds: true
    ruling: FAQL-R6.null
    premises: [FAQL-R17.not, FAQL-R17.result]
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: null-or-true-is-exactly-true, condition: '(prop("gone") as bool || true) == true', holds: true}
