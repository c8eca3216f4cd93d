section: Feature Flags
level: must
rule: With `sem_arith`, which is on by default, dividing Ints gives an Int when it is exact and a Float when not.
defaults:
  features: [sem_arith]
cases:
  - {name: exact, source: '12 / 4', value: 3}
  - {name: inexact, source: '7 / 2', value: 3.5}
  - {name: below-one, source: '1 / 4', value: 0.25}
  - {name: negative-exact, source: '-12 / 4', value: -3}
  - {name: negative-inexact, source: '-7 / 2', value: -3.5}
  - {name: negative-divisor, source: '7 / -2', value: -3.5}
  - {name: by-minus-one, source: '7 / -1', value: -7}
  - {name: third, source: '1 / 3', value: 0.3333333333333333}
  - {name: from-the-context, source: '[@a / @b, @a / @a]', input: {a: 7, b: 2}, value: [3.5, 1]}
  - {name: exact-past-53-bits, source: '9007199254740993 / 3', value: 3002399751580331, ruling: QCL-R25.sem-arith}
  - name: exact-result-past-53-bits
    source: '18014398509481986 / 2'
    value: 9007199254740993
    ruling: QCL-R25.sem-arith
    note: Divided as floats, then tested for a fraction.
  - {name: largest-by-one, source: '9223372036854775807 / 1', value: 9223372036854775807, ruling: QCL-R25.sem-arith}
  - {name: smallest-by-one, source: '-9223372036854775808 / 1', value: -9223372036854775808, ruling: QCL-R25.sem-arith}
  - {name: floats-are-untouched, source: '6.0 / 2.0', value: 3.0}
  - {name: remainder-is-untouched, source: '7 % 2', value: 1}
  - {name: with-adv-arith, source: '[12 / 4, 7 / 2]', features: [sem_arith, adv_arith], value: [3, 3.5]}
  - name: inexact-that-rounds-to-whole
    source: '9007199254740993 / 2'
    value: 4503599627370496.0
    ruling: QCL-R25.sem-arith
    tolerates: [QCL-R25.rounding]
  - name: operands-are-rounded-first
    source: '9007199254740993 / 7'
    value: 1286742750677284.5
    ruling: QCL-R25.rounding
    readings: {exact: {value: 1286742750677284.8}}
    note: Python divides exactly, then rounds.
  - {name: int-by-a-whole-float, source: '6 / 2.0', value: 3.0, ruling: QCL-R22.int-and-float,
     readings: {refused: {error: [syntax, static, runtime]}}}
