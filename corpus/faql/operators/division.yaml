section: Operator Precedence
level: must
ruling: FAQL-R21.whole
rule: Division drops the fraction, rounding towards zero. Division by zero gives null.
cases:
  - {name: rounds-down, condition: '7 / 2 == 3', holds: true}
  - {name: nearly-the-next, condition: '19 / 10 == 1', holds: true}
  - {name: below-one, condition: '1 / 2 == 0', holds: true}
  - name: negative-dividend
    expression: '-7 / 2'
    among: [-3, -4]
    gives: -3
    ruling: FAQL-R21.negative
    readings: {floor: {gives: -4}, euclidean: {gives: -4}}
  - {name: negative-divisor, expression: '7 / -2', among: [-3, -4], gives: -3, ruling: FAQL-R21.negative, readings: {floor: {gives: -4}}}
  - {name: both-negative, expression: '-7 / -2', among: [3, 4], gives: 3, ruling: FAQL-R21.negative, readings: {euclidean: {gives: 4}}}
  - name: small-negative
    expression: '-1 / 3'
    among: [0, -1]
    gives: 0
    ruling: FAQL-R21.negative
    readings: {floor: {gives: -1}, euclidean: {gives: -1}}
  - {name: fraction-is-lost-at-once, condition: '(7 / 2) * 2 == 6', holds: true}
  - name: by-zero
    condition: '7 / 0 == prop("gone") as int'
    holds: true
    ruling: FAQL-R21.zero
    readings: {error: {error: [syntax, static, runtime]}}
  - name: zero-by-zero
    condition: '0 / 0 == prop("gone") as int'
    holds: true
    ruling: FAQL-R21.zero
    readings: {error: {error: [syntax, static, runtime]}}
  - name: by-zero-is-not-infinite
    condition: '7 / 0 > 0'
    holds: false
    ruling: FAQL-R21.zero
    readings: {error: {error: [syntax, static, runtime]}}
  - name: by-an-empty-list
    condition: '7 / children.length + 1 == prop("gone") as int'
    holds: true
    ruling: FAQL-R21.zero
    premises: [FAQL-R19]
    readings: {error: {error: [syntax, static, runtime]}}
