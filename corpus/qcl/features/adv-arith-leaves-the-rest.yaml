section: Feature Flags
level: must
rule: '`adv_arith` adds only to `+` and `-`.'
ruling: QCL-R22.other-types
defaults:
  features: [sem_arith, adv_arith]
  readings: {gives-nil: {value: null}}
cases:
  - {name: numbers, source: '[7 + 2, 7 - 2, 7.5 + 2.0, 7.5 - 2.0]', value: [9, 5, 9.5, 5.5], ruling: [], readings: {}}
  - {name: string-times-int, source: '"ab" * 2', error: [syntax, static, runtime]}
  - {name: list-times-int, source: '[1] * 2', error: [syntax, static, runtime]}
  - {name: list-divided-by-list, source: '[1] / [1]', error: [syntax, static, runtime]}
  - {name: map-remainder, source: '{a: 1} % "a"', error: [syntax, static, runtime]}
  - {name: bool-plus-int, source: 'true + 1', error: [syntax, static, runtime]}
  - name: overflow
    source: '9223372036854775807 + 1'
    error: [syntax, static, runtime]
    ruling: QCL-R23.int
    readings:
      wraps: {value: -9223372036854775808}
      saturates: {value: 9223372036854775807}
      float: {value: 9.223372036854776e+18}
      gives-nil: {value: null}
