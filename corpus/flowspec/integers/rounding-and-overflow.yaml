section: Integers
level: must
ruling: FLOWSPEC-R17.division
rule: >-
  `/` and `%` give integers, and a zero divisor is an error. Ours round towards zero, and refuse a result beyond 64
  bits.
cases:
  - {name: rounds-down, expr: '19 / 10', value: 1}
  - {name: negative-dividend, expr: '-7 / 2', value: -3, ruling: FLOWSPEC-R17.rounding, readings: {floor: {value: -4}}}
  - {name: negative-divisor, expr: '7 / -2', value: -3, ruling: FLOWSPEC-R17.rounding, readings: {floor: {value: -4}}}
  - {name: both-negative, expr: '-7 / -2', value: 3, ruling: FLOWSPEC-R17.rounding, readings: {euclidean: {value: 4}}}
  - {name: remainder-of-a-negative, expr: '-7 % 3', value: -1, ruling: FLOWSPEC-R17.rounding, readings: {floor: {value: 2}}}
  - {name: remainder-by-a-negative, expr: '7 % -3', value: 1, ruling: FLOWSPEC-R17.rounding, readings: {floor: {value: -2}}}
  - {name: remainder-of-negatives, expr: '-7 % -3', value: -1, ruling: FLOWSPEC-R17.rounding, readings: {euclidean: {value: 2}}}
  - {name: by-zero, expr: '7 / 0', error: [static, runtime]}
  - {name: zero-by-zero, expr: '0 / 0', error: [static, runtime]}
  - {name: remainder-by-zero, expr: '7 % 0', error: [static, runtime]}
  - name: sum-overflows
    expr: '(9223372036854775807 + 1) / 4611686018427387904'
    error: [static, runtime]
    ruling: FLOWSPEC-R17.overflow
    readings: {wraps: {value: -2}, unbounded: {value: 2}}
    premises: [FLOWSPEC-R5.width]
  - name: sum-underflows
    expr: '-9223372036854775808 + -1 > 0'
    error: [static, runtime]
    premises: [FLOWSPEC-R5.width, FLOWSPEC-R17.overflow]
  - {name: sum-just-fits, expr: '9223372036854775806 + 1', value: 9223372036854775807, premises: [FLOWSPEC-R5.width]}
  - name: difference-underflows
    expr: '-9223372036854775808 - 1 > 0'
    error: [static, runtime]
    premises: [FLOWSPEC-R5.width, FLOWSPEC-R17.overflow]
  - name: difference-overflows
    expr: '(0 - -9223372036854775808) / 4611686018427387904'
    error: [static, runtime]
    ruling: FLOWSPEC-R17.overflow
    readings: {wraps: {value: -2}, unbounded: {value: 2}}
    premises: [FLOWSPEC-R5.width]
  - name: difference-just-fits
    expr: '-1 - -9223372036854775808'
    value: 9223372036854775807
    premises: [FLOWSPEC-R5.width]
    note: Negates and then adds
  - name: product-overflows
    expr: '(4294967296 * 2147483648) / 4611686018427387904'
    error: [static, runtime]
    ruling: FLOWSPEC-R17.overflow
    readings: {wraps: {value: -2}, unbounded: {value: 2}}
    premises: [FLOWSPEC-R5.width]
  - {name: product-just-fits, expr: '-4294967296 * 2147483648', value: -9223372036854775808, premises: [FLOWSPEC-R5.width]}
  - name: quotient-overflows
    expr: '(-9223372036854775808 / -1) / 4611686018427387904'
    error: [static, runtime]
    ruling: FLOWSPEC-R17.overflow
    readings: {wraps: {value: -2}, unbounded: {value: 2}}
    premises: [FLOWSPEC-R5.width]
  - name: remainder-of-the-smallest-fits
    expr: '-9223372036854775808 % -1'
    value: 0
    ruling: FLOWSPEC-R17.overflow
    readings: {refused: {error: [static, runtime]}}
    premises: [FLOWSPEC-R5.width]
  - name: negation-overflows
    expr: '(-(-9223372036854775808)) / 4611686018427387904'
    error: [static, runtime]
    ruling: FLOWSPEC-R17.overflow
    readings: {wraps: {value: -2}, unbounded: {value: 2}}
    premises: [FLOWSPEC-R5.width]
  - name: overflow-on-the-way
    expr: '9223372036854775807 + 1 - 1'
    error: [static, runtime]
    premises: [FLOWSPEC-R5.width, FLOWSPEC-R17.overflow]
  - name: strings-have-no-order
    expr: '"a" < "b"'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R17.order
    readings: {ordered: {value: true}}
  - name: booleans-have-no-order
    expr: 'false <= true'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R17.order
    readings: {ordered: {value: true}}
  - name: sets-have-no-order
    expr: '{1, 2} > {1}'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R17.order
    readings: {ordered: {value: true}}
  - name: tuples-have-no-order
    expr: '(1, 2) >= (1, 1)'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R17.order
    readings: {ordered: {value: true}}
  - {name: by-a-computed-zero, module: 'functions ratio(a: int, b: int) = a / b', expr: 'ratio(7, 2 - 2)', error: [static, runtime]}
