section: Integers
level: open
ruling: FLOWSPEC-R5
rule: Integers have 64 bits. After an operand `-` subtracts, and `<-` is a token only in a generator.
cases:
  - {name: largest, expr: '9223372036854775807', value: 9223372036854775807}
  - {name: smallest, expr: '-9223372036854775808', value: -9223372036854775808}
  - {name: above-the-largest, expr: '9223372036854775808', accepted: false}
  - {name: below-the-smallest, expr: '-9223372036854775809', accepted: false}
  - {name: two-to-the-64, expr: '18446744073709551616', accepted: false}
  - {name: smallest-after-an-operand, expr: '0 -9223372036854775808', accepted: false}
  - {name: smallest-after-an-operator, expr: '1 + -9223372036854775808', value: -9223372036854775807}
  - {name: past-32-bits, expr: '65536 * 65536', value: 4294967296}
  - {name: sum-past-53-bits, expr: '9007199254740992 + 1', value: 9007199254740993, note: Holds integers as floats}
  - {name: equality-past-53-bits, expr: '9007199254740993 == 9007199254740992', value: false}
  - {name: order-past-53-bits, expr: '9007199254740993 > 9007199254740992', value: true}
  - {name: order-of-the-extremes, expr: '-9223372036854775808 < 9223372036854775807', value: true, note: Compares by subtracting}
  - {name: quotient-past-53-bits, expr: '9223372036854775806 / 2', value: 4611686018427387903, note: Divides as floats}
  - {name: members-past-53-bits, expr: '{9007199254740993} \ {9007199254740992}', gives: '{9007199254740993}'}
  - {name: minus-touching-the-right, expr: '9 -4', value: 5}
  - {name: minus-touching-both, expr: '9-4', value: 5}
  - {name: minus-after-a-variable, expr: 'match 9 with | x => x-4', value: 5}
  - {name: minus-after-a-bracket, expr: '(9)-4', value: 5}
  - {name: two-minus-signs, expr: '9--4', value: 13, level: must}
  - {name: less-than-a-negative, expr: '-5<-1', value: true}
  - {name: variable-less-than-a-negative, expr: 'match -5 with | x => x<-1', value: true}
  - {name: less-than-in-a-head, expr: '{x<-1 | x <- {-5}}', gives: '{true}'}
  - {name: less-than-in-a-clause, expr: '{1 | -5<-1}', gives: '{1}'}
  - {name: generator-wins-in-a-clause, expr: '{x | x <- {-5}, x<-1}', error: [runtime, static]}
  - {name: split-arrow-compares, expr: '{x | x <- {-5, 5}, x < -1}', gives: '{-5}', level: must}
