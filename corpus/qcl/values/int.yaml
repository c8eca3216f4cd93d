section: Values
level: must
rule: Int arithmetic is exact over all of i64.
cases:
  - {name: sum-past-32-bits, source: '2147483647 + 1', value: 2147483648}
  - {name: product-past-32-bits, source: '65536 * 65536', value: 4294967296}
  - {name: sum-past-53-bits, source: '9007199254740992 + 1', value: 9007199254740993, note: Integers kept as floats.}
  - {name: difference-past-53-bits, source: '9007199254740993 - 9007199254740992', value: 1}
  - {name: product-past-53-bits, source: '3037000499 * 3037000499', value: 9223372030926249001}
  - {name: remainder-past-53-bits, source: '9007199254740993 % 10', value: 3}
  - {name: equal-past-53-bits, source: '9007199254740993 == 9007199254740992', value: false}
  - {name: ordered-past-53-bits, source: '9007199254740993 > 9007199254740992', value: true}
  - {name: member-past-53-bits, source: '9007199254740993 in [9007199254740992]', value: false}
  - {name: sum-to-the-largest, source: '9223372036854775806 + 1', value: 9223372036854775807}
  - {name: difference-to-the-smallest, source: '-9223372036854775807 - 1', value: -9223372036854775808}
  - {name: product-to-the-smallest, source: '-4611686018427387904 * 2', value: -9223372036854775808}
  - name: subtract-the-smallest
    source: '-1 - -9223372036854775808'
    value: 9223372036854775807
    note: Subtraction as adding the negation.
  - {name: negate-the-largest, source: '-(9223372036854775807)', value: -9223372036854775807}
  - name: order-the-extremes
    source: '-9223372036854775808 < 9223372036854775807'
    value: true
    note: Comparison by subtraction.
