section: Feature Flags
level: must
rule: Without `adv_arith`, none of its operations is available.
defaults:
  features: []
cases:
  - {name: string-plus-int, source: '"a" + 1', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: string-plus-float, source: '"a" + 1.5', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: list-plus-list, source: '[1] + [2]', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: list-plus-value, source: '[1] + 2', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: list-minus-value, source: '[1] - 1', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: list-minus-list, source: '[1] - [1]', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: map-plus-map, source: '{a: 1} + {b: 2}', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: map-minus-map, source: '{a: 1} - {a: 1}', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: map-minus-string, source: '{a: 1} - "a"', error: [static, runtime], tolerates: [QCL-R22]}
  - {name: strings-still-concatenate, source: '"a" + "b"', value: "ab", level: open, ruling: QCL-R22}
