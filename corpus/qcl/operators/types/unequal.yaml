section: Operators
level: must
rule: '`!=` converts neither operand, so values of different types are never equal, unless both are numbers.'
ruling: QCL-R16.mixed-types
defaults:
  input: {none: null, bool: true, int: 1, float: 1.0, string: "1", list: [1], map: {"1": 1}}
cases:
  - {name: nil-nil, source: '@none != @none', value: false, ruling: QCL-R16.nil}
  - {name: nil-bool, source: '@none != @bool', value: true, ruling: QCL-R16.nil}
  - {name: nil-int, source: '@none != @int', value: true, ruling: QCL-R16.nil}
  - {name: nil-float, source: '@none != @float', value: true, ruling: QCL-R16.nil}
  - {name: nil-string, source: '@none != @string', value: true, ruling: QCL-R16.nil}
  - {name: nil-list, source: '@none != @list', value: true, ruling: QCL-R16.nil}
  - {name: nil-map, source: '@none != @map', value: true, ruling: QCL-R16.nil}
  - {name: bool-nil, source: '@bool != @none', value: true, ruling: QCL-R16.nil}
  - {name: bool-bool, source: '@bool != @bool', value: false, ruling: QCL-R16.structure}
  - {name: bool-int, source: '@bool != @int', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-float, source: '@bool != @float', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-string, source: '@bool != @string', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-list, source: '@bool != @list', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: bool-map, source: '@bool != @map', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: int-nil, source: '@int != @none', value: true, ruling: QCL-R16.nil}
  - {name: int-bool, source: '@int != @bool', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: int-int, source: '@int != @int', value: false, ruling: QCL-R16.structure}
  - {name: int-float, source: '@int != @float', value: true, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: false}, refused: {error: [static, runtime]}}}
  - {name: int-string, source: '@int != @string', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: int-list, source: '@int != @list', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: int-map, source: '@int != @map', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: float-nil, source: '@float != @none', value: true, ruling: QCL-R16.nil}
  - {name: float-bool, source: '@float != @bool', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: float-int, source: '@float != @int', value: true, ruling: QCL-R16.int-and-float,
     readings: {numeric: {value: false}, refused: {error: [static, runtime]}}}
  - {name: float-float, source: '@float != @float', value: false, ruling: QCL-R16.structure}
  - {name: float-string, source: '@float != @string', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: float-list, source: '@float != @list', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: float-map, source: '@float != @map', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: string-nil, source: '@string != @none', value: true, ruling: QCL-R16.nil}
  - {name: string-bool, source: '@string != @bool', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: string-int, source: '@string != @int', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: string-float, source: '@string != @float', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: string-string, source: '@string != @string', value: false, ruling: QCL-R16.structure}
  - {name: string-list, source: '@string != @list', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: string-map, source: '@string != @map', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: list-nil, source: '@list != @none', value: true, ruling: QCL-R16.nil}
  - {name: list-bool, source: '@list != @bool', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: list-int, source: '@list != @int', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: list-float, source: '@list != @float', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: list-string, source: '@list != @string', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: list-list, source: '@list != @list', value: false, ruling: QCL-R16.structure}
  - {name: list-map, source: '@list != @map', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: map-nil, source: '@map != @none', value: true, ruling: QCL-R16.nil}
  - {name: map-bool, source: '@map != @bool', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: map-int, source: '@map != @int', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: map-float, source: '@map != @float', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: map-string, source: '@map != @string', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: map-list, source: '@map != @list', value: true, readings: {refused: {error: [static, runtime]}}}
  - {name: map-map, source: '@map != @map', value: false, ruling: QCL-R16.structure}
