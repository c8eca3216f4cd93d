section: Feature Flags
level: must
rule: Without `adv_arith`, none of its operations is available.
defaults:
  features: []
cases:
  - {name: string-plus-int, source: '"a" + 1', error: [static, runtime]}
  - {name: string-plus-float, source: '"a" + 1.5', error: [static, runtime]}
  - {name: list-plus-list, source: '[1] + [2]', error: [static, runtime]}
  - {name: list-plus-value, source: '[1] + 2', error: [static, runtime]}
  - {name: list-minus-value, source: '[1] - 1', error: [static, runtime]}
  - {name: list-minus-list, source: '[1] - [1]', error: [static, runtime]}
  - {name: map-plus-map, source: '{a: 1} + {b: 2}', error: [static, runtime]}
  - {name: map-minus-map, source: '{a: 1} - {a: 1}', error: [static, runtime]}
  - {name: map-minus-string, source: '{a: 1} - "a"', error: [static, runtime]}
  - {name: strings-still-concatenate, source: '"a" + "b"', value: "ab", level: open, ruling: QCL-R22}
