section: Feature Flags
level: must
rule: With `adv_arith`, `-` also takes a List and anything, or a Map and a String or a Map, and no other pair.
ruling: QCL-R22.other-types
defaults:
  input: {none: null, bool: true, int: 7, float: 2.5, string: "2", list: [7, 2.5, "2", true, null, {"2": 2}], map: {"2": 2}}
  features: [sem_arith, adv_arith]
  readings: {gives-nil: {value: null}}
cases:
  - {name: nil-string, source: '@none - @string', error: [static, runtime]}
  - {name: nil-list, source: '@none - @list', error: [static, runtime]}
  - {name: nil-map, source: '@none - @map', error: [static, runtime]}
  - {name: bool-string, source: '@bool - @string', error: [static, runtime]}
  - {name: bool-list, source: '@bool - @list', error: [static, runtime]}
  - {name: bool-map, source: '@bool - @map', error: [static, runtime]}
  - {name: int-string, source: '@int - @string', error: [static, runtime]}
  - {name: int-list, source: '@int - @list', error: [static, runtime]}
  - {name: int-map, source: '@int - @map', error: [static, runtime]}
  - {name: float-string, source: '@float - @string', error: [static, runtime]}
  - {name: float-list, source: '@float - @list', error: [static, runtime]}
  - {name: float-map, source: '@float - @map', error: [static, runtime]}
  - {name: string-nil, source: '@string - @none', error: [static, runtime]}
  - {name: string-bool, source: '@string - @bool', error: [static, runtime]}
  - {name: string-int, source: '@string - @int', error: [static, runtime]}
  - {name: string-float, source: '@string - @float', error: [static, runtime]}
  - {name: string-string, source: '@string - @string', error: [static, runtime]}
  - {name: string-list, source: '@string - @list', error: [static, runtime]}
  - {name: string-map, source: '@string - @map', error: [static, runtime]}
  - {name: list-nil, source: '@list - @none', value: [7, 2.5, "2", true, {"2": 2}]}
  - {name: list-bool, source: '@list - @bool', value: [7, 2.5, "2", null, {"2": 2}], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: list-int, source: '@list - @int', value: [2.5, "2", true, null, {"2": 2}], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: list-float, source: '@list - @float', value: [7, "2", true, null, {"2": 2}], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: list-string, source: '@list - @string', value: [7, 2.5, true, null, {"2": 2}], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: list-list, source: '@list - @list', value: [], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: list-map, source: '@list - @map', value: [7, 2.5, "2", true, null], ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: map-nil, source: '@map - @none', error: [static, runtime]}
  - {name: map-bool, source: '@map - @bool', error: [static, runtime],
     readings: {gives-nil: {value: null}, key-text: {value: {"2": 2}}}}
  - {name: map-int, source: '@map - @int', error: [static, runtime],
     readings: {gives-nil: {value: null}, key-text: {value: {"2": 2}}}}
  - {name: map-float, source: '@map - @float', error: [static, runtime],
     readings: {gives-nil: {value: null}, key-text: {value: {"2": 2}}}}
  - {name: map-string, source: '@map - @string', value: {}, ruling: [], readings: {}}
  - {name: map-list, source: '@map - @list', error: [static, runtime]}
  - {name: map-map, source: '@map - @map', value: {}, ruling: [], readings: {}}
