section: Primitive Types
level: must
rule: An Int is a whole number of 64 bits with a sign.
cases:
  - {name: past-31-bits, condition: '2147483647 + 1 == 2147483648 && 2147483648 > 0', holds: true}
  - {name: past-32-bits, condition: '65536 * 65536 == 0', holds: false}
  - {name: literals-past-53-bits, condition: '9007199254740993 == 9007199254740992', holds: false, note: Holds integers as floats}
  - {name: order-past-53-bits, condition: '9007199254740993 > 9007199254740992', holds: true, note: Holds integers as floats}
  - {name: difference-past-53-bits, condition: '9007199254740993 - 9007199254740992 == 1', holds: true}
  - {name: product-past-53-bits, condition: '3037000499 * 3037000499 - 9223372030926249000 == 1', holds: true}
  - name: quotient-past-53-bits
    condition: '9223372036854775806 / 2 - 4611686018427387900 == 3'
    holds: true
    note: Divides as floats and then truncates
  - {name: largest, condition: '9223372036854775807 > 9223372036854775806', holds: true}
  - {name: smallest, condition: '(-9223372036854775807 - 1) < -9223372036854775807', holds: true}
  - {name: order-of-the-extremes, condition: '-9223372036854775807 < 9223372036854775807', holds: true, note: Compares by subtracting}
  - {name: prop-past-53-bits, condition: 'prop("a") as int - 9007199254740992 == 1', props: {a: 9007199254740993}, holds: true}
  - {name: no-fractions, condition: '7 / 2 == 3 || 7 / 2 == 4', holds: true, ruling: FAQL-R21.whole, note: Gives 3.5}
  - name: quotient-of-the-extremes
    condition: '9223372036854775807 / 9223372036854775806 + 9223372036854775806 / 9223372036854775807 == 1'
    holds: true
  - {name: smallest-halved, condition: '(-9223372036854775807 - 1) / 2 == -4611686018427387904', holds: true}
  - {name: negation-past-53-bits, condition: '-prop("a") as int + 9007199254740992 == -1', props: {a: 9007199254740993}, holds: true}
  - {name: equality-past-32-bits, condition: '4294967297 == 1', holds: false, note: Compares only the low 32 bits}
