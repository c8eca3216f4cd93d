section: Primitive Types
level: open
ruling: FAQL-R20
rule: Arithmetic wraps around at 64 bits.
cases:
  - {name: sum, condition: '9223372036854775807 + 1 == (-9223372036854775807 - 1)', holds: true, note: Has unbounded integers}
  - {name: sum-downwards, condition: '(-9223372036854775807 - 1) + -1 == 9223372036854775807', holds: true}
  - {name: difference, condition: '(-9223372036854775807 - 1) - 1 == 9223372036854775807', holds: true}
  - {name: difference-upwards, condition: '9223372036854775807 - -2 == -9223372036854775807', holds: true}
  - {name: product, condition: '9223372036854775807 * 2 == -2', holds: true}
  - {name: product-to-zero, condition: '4294967296 * 4294967296 == 0', holds: true}
  - {name: negation, condition: '-(-9223372036854775807 - 1) == (-9223372036854775807 - 1)', holds: true}
  - {name: quotient, condition: '(-9223372036854775807 - 1) / -1 == (-9223372036854775807 - 1)', holds: true}
  - {name: at-each-step, condition: '(9223372036854775807 + 1) / 2 == -4611686018427387904', holds: true}
  - {name: negation-before-division, condition: '-(-9223372036854775807 - 1) / 2 < 0', holds: true}
