section: Operators
level: must
rule: >-
  `in` takes a List on its right, or a String with a String or a Map. It finds nothing in any other pair, but for a key
  by its text.
ruling: QCL-R26.other-pairs
defaults:
  input: {none: null, bool: true, int: 1, float: 1.0, string: "1", list: [1], map: {"1": 1}}
  readings: {always-false: {value: false}, gives-nil: {value: null}}
cases:
  - {name: nil-nil, source: '@none in @none', error: [static, runtime]}
  - {name: nil-bool, source: '@none in @bool', error: [static, runtime]}
  - {name: nil-int, source: '@none in @int', error: [static, runtime]}
  - {name: nil-float, source: '@none in @float', error: [static, runtime]}
  - {name: nil-string, source: '@none in @string', error: [static, runtime]}
  - {name: nil-list, source: '@none in @list', value: false, ruling: QCL-R26.single-value,
     readings: {refused: {error: [static, runtime]}, gives-nil: {value: null}}}
  - {name: nil-map, source: '@none in @map', error: [static, runtime]}
  - {name: bool-nil, source: '@bool in @none', error: [static, runtime]}
  - {name: bool-bool, source: '@bool in @bool', error: [static, runtime]}
  - {name: bool-int, source: '@bool in @int', error: [static, runtime]}
  - {name: bool-float, source: '@bool in @float', error: [static, runtime]}
  - {name: bool-string, source: '@bool in @string', error: [static, runtime]}
  - {name: bool-list, source: '@bool in @list', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: bool-map, source: '@bool in @map', error: [static, runtime]}
  - {name: int-nil, source: '@int in @none', error: [static, runtime]}
  - {name: int-bool, source: '@int in @bool', error: [static, runtime]}
  - {name: int-int, source: '@int in @int', error: [static, runtime]}
  - {name: int-float, source: '@int in @float', error: [static, runtime]}
  - {name: int-string, source: '@int in @string', error: [static, runtime]}
  - {name: int-list, source: '@int in @list', value: true, ruling: QCL-R26.listed, readings: {}}
  - {name: int-map, source: '@int in @map', error: [static, runtime],
     readings: {always-false: {value: false}, gives-nil: {value: null}, key-text: {value: true}}}
  - {name: float-nil, source: '@float in @none', error: [static, runtime]}
  - {name: float-bool, source: '@float in @bool', error: [static, runtime]}
  - {name: float-int, source: '@float in @int', error: [static, runtime]}
  - {name: float-float, source: '@float in @float', error: [static, runtime]}
  - {name: float-string, source: '@float in @string', error: [static, runtime]}
  - {name: float-list, source: '@float in @list', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [static, runtime]}}}
  - {name: float-map, source: '@float in @map', error: [static, runtime],
     readings: {always-false: {value: false}, gives-nil: {value: null}, key-text: {value: true}}}
  - {name: string-nil, source: '@string in @none', error: [static, runtime]}
  - {name: string-bool, source: '@string in @bool', error: [static, runtime]}
  - {name: string-int, source: '@string in @int', error: [static, runtime]}
  - {name: string-float, source: '@string in @float', error: [static, runtime]}
  - {name: string-string, source: '@string in @string', value: true, ruling: QCL-R26.listed, readings: {}}
  - {name: string-list, source: '@string in @list', value: false, ruling: QCL-R16.mixed-types,
     readings: {refused: {error: [static, runtime]}}}
  - {name: string-map, source: '@string in @map', value: true, ruling: QCL-R26.listed, readings: {}}
  - {name: list-nil, source: '@list in @none', error: [static, runtime]}
  - {name: list-bool, source: '@list in @bool', error: [static, runtime]}
  - {name: list-int, source: '@list in @int', error: [static, runtime]}
  - {name: list-float, source: '@list in @float', error: [static, runtime]}
  - {name: list-string, source: '@list in @string', error: [static, runtime]}
  - {name: list-list, source: '@list in @list', value: true, ruling: QCL-R26.listed, readings: {}}
  - {name: list-map, source: '@list in @map', error: [static, runtime]}
  - {name: map-nil, source: '@map in @none', error: [static, runtime]}
  - {name: map-bool, source: '@map in @bool', error: [static, runtime]}
  - {name: map-int, source: '@map in @int', error: [static, runtime]}
  - {name: map-float, source: '@map in @float', error: [static, runtime]}
  - {name: map-string, source: '@map in @string', error: [static, runtime]}
  - {name: map-list, source: '@map in @list', value: false, ruling: QCL-R26.single-value,
     tolerates: [QCL-R16.mixed-types], readings: {refused: {error: [static, runtime]}}}
  - {name: map-map, source: '@map in @map', error: [static, runtime]}
