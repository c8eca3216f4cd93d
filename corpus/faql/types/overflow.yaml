section: Primitive Types
level: must
ruling: FAQL-R20
rule: A result beyond 64 bits wraps around. It is never a larger number.
cases:
  - name: sum
    expression: '9223372036854775807 + 1'
    among: [-9223372036854775808, 9223372036854775807]
    gives: -9223372036854775808
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 9223372036854775807}}
    note: Has unbounded integers
  - name: sum-downwards
    expression: '(-9223372036854775807 - 1) + -1'
    among: [9223372036854775807, -9223372036854775808]
    gives: 9223372036854775807
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: -9223372036854775808}}
  - name: difference
    expression: '(-9223372036854775807 - 1) - 1'
    among: [9223372036854775807, -9223372036854775808]
    gives: 9223372036854775807
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: -9223372036854775808}}
  - name: difference-upwards
    expression: '9223372036854775807 - -2'
    among: [-9223372036854775807, 9223372036854775807]
    gives: -9223372036854775807
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 9223372036854775807}}
  - name: product
    expression: '9223372036854775807 * 2'
    among: [-2, 9223372036854775807]
    gives: -2
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 9223372036854775807}}
  - name: product-to-zero
    expression: '4294967296 * 4294967296'
    among: [0, 9223372036854775807]
    gives: 0
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 9223372036854775807}}
  - name: negation
    expression: '-(-9223372036854775807 - 1)'
    among: [-9223372036854775808, 9223372036854775807]
    gives: -9223372036854775808
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 9223372036854775807}}
  - name: quotient
    expression: '(-9223372036854775807 - 1) / -1'
    among: [-9223372036854775808, 9223372036854775807]
    gives: -9223372036854775808
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 9223372036854775807}}
  - name: at-each-step
    expression: '(9223372036854775807 + 1) / 2'
    among: [-4611686018427387904, 4611686018427387903]
    gives: -4611686018427387904
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 4611686018427387903}}
  - name: negation-before-division
    expression: '-(-9223372036854775807 - 1) / 2'
    among: [-4611686018427387904, 4611686018427387903]
    gives: -4611686018427387904
    readings: {error: {error: [syntax, static, runtime]}, 'null': {gives: null}, saturates: {gives: 4611686018427387903}}
