section: Integers
level: must
ruling: FLOWSPEC-R5.decimal
rule: An integer is exact, wraps at 32 bits or is refused; ours have 64 bits. After an operand `-` subtracts.
cases:
  - name: largest
    expr: '9223372036854775807'
    value: 9223372036854775807
    ruling: FLOWSPEC-R5.width
    readings: {wraps: {value: -1}, refused: {error: [syntax, static, runtime]}}
  - name: smallest
    expr: '-9223372036854775808'
    value: -9223372036854775808
    ruling: FLOWSPEC-R5.width
    readings: {wraps: {value: 0}, refused: {error: [syntax, static, runtime]}}
  - name: above-the-largest
    expr: '9223372036854775808'
    accepted: false
    level: open
    ruling: FLOWSPEC-R5.huge-literal
    readings: {later: {accepted: true}}
  - name: below-the-smallest
    expr: '-9223372036854775809'
    accepted: false
    level: open
    ruling: FLOWSPEC-R5.huge-literal
    readings: {later: {accepted: true}}
  - name: two-to-the-64
    expr: '18446744073709551616 / 4611686018427387904'
    error: syntax
    ruling: FLOWSPEC-R5.huge-literal
    readings: {unbounded: {value: 4}, later: {error: [static, runtime]}}
    premises: [FLOWSPEC-R5.width, FLOWSPEC-R17.overflow]
  - name: smallest-after-an-operand
    expr: '0 -9223372036854775808'
    accepted: false
    level: open
    ruling: FLOWSPEC-R5.huge-literal
    readings: {later: {accepted: true}}
  - {name: smallest-after-an-operator, expr: '1 + -9223372036854775808', value: -9223372036854775807, premises: [FLOWSPEC-R5.width]}
  - name: past-32-bits
    expr: '65536 * 65536'
    value: 4294967296
    ruling: FLOWSPEC-R5.width
    readings: {wraps: {value: 0}, refused: {error: [syntax, static, runtime]}}
  - name: sum-past-53-bits
    expr: '9007199254740992 + 1'
    value: 9007199254740993
    ruling: FLOWSPEC-R5.width
    readings: {wraps: {value: 1}, refused: {error: [syntax, static, runtime]}}
    note: Holds integers as floats
  - {name: equality-past-53-bits, expr: '9007199254740993 == 9007199254740992', value: false, premises: [FLOWSPEC-R5.width]}
  - {name: order-past-53-bits, expr: '9007199254740993 > 9007199254740992', value: true, premises: [FLOWSPEC-R5.width]}
  - name: order-of-the-extremes
    expr: '-9223372036854775808 < 9223372036854775807'
    value: true
    premises: [FLOWSPEC-R5.width]
    note: Compares by subtracting
  - name: quotient-past-53-bits
    expr: '9223372036854775806 / 2'
    value: 4611686018427387903
    ruling: FLOWSPEC-R5.width
    readings: {wraps: {value: -1}, refused: {error: [syntax, static, runtime]}}
    note: Divides as floats
  - name: members-past-53-bits
    expr: '{9007199254740993} \ {9007199254740992}'
    gives: '{9007199254740993}'
    premises: [FLOWSPEC-R5.width]
  - {name: minus-touching-the-right, expr: '9 -4', value: 5}
  - {name: minus-touching-both, expr: '9-4', value: 5}
  - {name: minus-after-a-variable, expr: 'match 9 with | x => x-4', value: 5}
  - {name: minus-after-a-bracket, expr: '(9)-4', value: 5}
  - {name: two-minus-signs, expr: '9--4', value: 13}
  - {name: less-than-a-negative, expr: '-5<-1', value: true, ruling: FLOWSPEC-R5.arrow, readings: {always-a-token: {error: syntax}}}
  - name: variable-less-than-a-negative
    expr: 'match -5 with | x => x<-1'
    value: true
    ruling: FLOWSPEC-R5.arrow
    readings: {always-a-token: {error: syntax}}
  - name: less-than-in-a-head
    expr: '{x<-1 | x <- {-5}}'
    gives: '{true}'
    ruling: FLOWSPEC-R5.arrow
    readings: {always-a-token: {error: syntax}}
  - name: less-than-in-a-clause
    expr: '{x | x <- {1}, -5<-1}'
    gives: '{1}'
    ruling: FLOWSPEC-R5.arrow
    readings: {always-a-token: {error: [syntax, static, runtime]}}
  - name: generator-wins-in-a-clause
    expr: '{x | x <- {-5}, x<-1}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R5.arrow
    readings: {compares: {gives: '{-5}'}}
    tolerates: [FLOWSPEC-R23.generators]
  - {name: split-arrow-compares, expr: '{x | x <- {-5, 5}, x < -1}', gives: '{-5}'}
  - name: just-past-32-bits
    expr: '2147483647 + 1'
    value: 2147483648
    ruling: FLOWSPEC-R5.width
    readings: {wraps: {value: -2147483648}, refused: {error: [syntax, static, runtime]}}
