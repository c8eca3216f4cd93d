section: Feature Flags
level: must
rule: Without `adv_arith`, none of its operations is available.
ruling: QCL-R22.other-types
defaults:
  features: []
  readings: {gives-nil: {value: null}}
cases:
  - {name: string-plus-int, source: '"a" + 1', error: [syntax, static, runtime]}
  - {name: string-plus-float, source: '"a" + 1.5', error: [syntax, static, runtime]}
  - {name: list-plus-list, source: '[1] + [2]', error: [syntax, static, runtime]}
  - {name: list-plus-value, source: '[1] + 2', error: [syntax, static, runtime]}
  - {name: list-minus-value, source: '[1] - 1', error: [syntax, static, runtime]}
  - {name: list-minus-list, source: '[1] - [1]', error: [syntax, static, runtime]}
  - {name: map-plus-map, source: '{a: 1} + {b: 2}', error: [syntax, static, runtime]}
  - {name: map-minus-map, source: '{a: 1} - {a: 1}', error: [syntax, static, runtime]}
  - {name: map-minus-string, source: '{a: 1} - "a"', error: [syntax, static, runtime]}
  - {name: strings-still-concatenate, source: '"a" + "b"', value: "ab", ruling: QCL-R22.strings,
     readings: {refused: {one_of: [{error: [syntax, static, runtime]}, {value: null}]}}}
