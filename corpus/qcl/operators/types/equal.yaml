section: Operators
level: must
rule: '`==` converts neither operand, so values of different types are never equal, unless both are numbers.'
ruling: QCL-R16.mixed-types
defaults:
  input: {none: null, bool: true, int: 1, float: 1.0, string: "1", list: [1], map: {"1": 1}}
cases:
  - {name: nil-nil, source: '@none == @none', value: true, ruling: QCL-R16.nil}
  - {name: nil-bool, source: '@none == @bool', value: false, ruling: QCL-R16.nil}
  - {name: nil-int, source: '@none == @int', value: false, ruling: QCL-R16.nil}
  - {name: nil-float, source: '@none == @float', value: false, ruling: QCL-R16.nil}
  - {name: nil-string, source: '@none == @string', value: false, ruling: QCL-R16.nil}
  - {name: nil-list, source: '@none == @list', value: false, ruling: QCL-R16.nil}
  - {name: nil-map, source: '@none == @map', value: false, ruling: QCL-R16.nil}
  - {name: bool-nil, source: '@bool == @none', value: false, ruling: QCL-R16.nil}
  - {name: bool-bool, source: '@bool == @bool', value: true, ruling: QCL-R16.structure}
  - {name: bool-int, source: '@bool == @int', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-float, source: '@bool == @float', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-string, source: '@bool == @string', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-list, source: '@bool == @list', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-map, source: '@bool == @map', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: int-nil, source: '@int == @none', value: false, ruling: QCL-R16.nil}
  - {name: int-bool, source: '@int == @bool', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: int-int, source: '@int == @int', value: true, ruling: QCL-R16.structure}
  - {name: int-float, source: '@int == @float', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [static, runtime]}}}
  - {name: int-string, source: '@int == @string', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: int-list, source: '@int == @list', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: int-map, source: '@int == @map', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: float-nil, source: '@float == @none', value: false, ruling: QCL-R16.nil}
  - {name: float-bool, source: '@float == @bool', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: float-int, source: '@float == @int', value: false, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: true}, refused: {error: [static, runtime]}}}
  - {name: float-float, source: '@float == @float', value: true, ruling: QCL-R16.structure}
  - {name: float-string, source: '@float == @string', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: float-list, source: '@float == @list', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: float-map, source: '@float == @map', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: string-nil, source: '@string == @none', value: false, ruling: QCL-R16.nil}
  - {name: string-bool, source: '@string == @bool', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: string-int, source: '@string == @int', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: string-float, source: '@string == @float', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: string-string, source: '@string == @string', value: true, ruling: QCL-R16.structure}
  - {name: string-list, source: '@string == @list', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: string-map, source: '@string == @map', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: list-nil, source: '@list == @none', value: false, ruling: QCL-R16.nil}
  - {name: list-bool, source: '@list == @bool', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: list-int, source: '@list == @int', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: list-float, source: '@list == @float', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: list-string, source: '@list == @string', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: list-list, source: '@list == @list', value: true, ruling: QCL-R16.structure}
  - {name: list-map, source: '@list == @map', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: map-nil, source: '@map == @none', value: false, ruling: QCL-R16.nil}
  - {name: map-bool, source: '@map == @bool', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: map-int, source: '@map == @int', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: map-float, source: '@map == @float', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: map-string, source: '@map == @string', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: map-list, source: '@map == @list', value: false, readings: {refused: {error: [static, runtime]}}}
  - {name: map-map, source: '@map == @map', value: true, ruling: QCL-R16.structure}
