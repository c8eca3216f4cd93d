section: Operators
level: must
rule: '`*` converts no other value to a number. A Float operand makes the result a Float.'
ruling: QCL-R22.other-types
defaults:
  input: {none: null, bool: true, int: 7, float: 2.5, string: "2", list: [2], map: {"2": 2}}
  readings: {gives-nil: {value: null}}
cases:
  - {name: nil-nil, source: '@none * @none', error: [static, runtime]}
  - {name: nil-bool, source: '@none * @bool', error: [static, runtime]}
  - {name: nil-int, source: '@none * @int', error: [static, runtime]}
  - {name: nil-float, source: '@none * @float', error: [static, runtime]}
  - {name: nil-string, source: '@none * @string', error: [static, runtime]}
  - {name: nil-list, source: '@none * @list', error: [static, runtime]}
  - {name: nil-map, source: '@none * @map', error: [static, runtime]}
  - {name: bool-nil, source: '@bool * @none', error: [static, runtime]}
  - {name: bool-bool, source: '@bool * @bool', error: [static, runtime]}
  - {name: bool-int, source: '@bool * @int', error: [static, runtime]}
  - {name: bool-float, source: '@bool * @float', error: [static, runtime]}
  - {name: bool-string, source: '@bool * @string', error: [static, runtime]}
  - {name: bool-list, source: '@bool * @list', error: [static, runtime]}
  - {name: bool-map, source: '@bool * @map', error: [static, runtime]}
  - {name: int-nil, source: '@int * @none', error: [static, runtime]}
  - {name: int-bool, source: '@int * @bool', error: [static, runtime]}
  - {name: int-int, source: '@int * @int', value: 49, ruling: [], readings: {}}
  - {name: int-float, source: '@int * @float', value: 17.5, ruling: QCL-R22.int-and-float,
     readings: {refused: {error: [static, runtime]}}}
  - {name: int-string, source: '@int * @string', error: [static, runtime]}
  - {name: int-list, source: '@int * @list', error: [static, runtime]}
  - {name: int-map, source: '@int * @map', error: [static, runtime]}
  - {name: float-nil, source: '@float * @none', error: [static, runtime]}
  - {name: float-bool, source: '@float * @bool', error: [static, runtime]}
  - {name: float-int, source: '@float * @int', value: 17.5, ruling: QCL-R22.int-and-float,
     readings: {refused: {error: [static, runtime]}}}
  - {name: float-float, source: '@float * @float', value: 6.25, ruling: [], readings: {}}
  - {name: float-string, source: '@float * @string', error: [static, runtime]}
  - {name: float-list, source: '@float * @list', error: [static, runtime]}
  - {name: float-map, source: '@float * @map', error: [static, runtime]}
  - {name: string-nil, source: '@string * @none', error: [static, runtime]}
  - {name: string-bool, source: '@string * @bool', error: [static, runtime]}
  - {name: string-int, source: '@string * @int', error: [static, runtime]}
  - {name: string-float, source: '@string * @float', error: [static, runtime]}
  - {name: string-string, source: '@string * @string', error: [static, runtime]}
  - {name: string-list, source: '@string * @list', error: [static, runtime]}
  - {name: string-map, source: '@string * @map', error: [static, runtime]}
  - {name: list-nil, source: '@list * @none', error: [static, runtime]}
  - {name: list-bool, source: '@list * @bool', error: [static, runtime]}
  - {name: list-int, source: '@list * @int', error: [static, runtime]}
  - {name: list-float, source: '@list * @float', error: [static, runtime]}
  - {name: list-string, source: '@list * @string', error: [static, runtime]}
  - {name: list-list, source: '@list * @list', error: [static, runtime]}
  - {name: list-map, source: '@list * @map', error: [static, runtime]}
  - {name: map-nil, source: '@map * @none', error: [static, runtime]}
  - {name: map-bool, source: '@map * @bool', error: [static, runtime]}
  - {name: map-int, source: '@map * @int', error: [static, runtime]}
  - {name: map-float, source: '@map * @float', error: [static, runtime]}
  - {name: map-string, source: '@map * @string', error: [static, runtime]}
  - {name: map-list, source: '@map * @list', error: [static, runtime]}
  - {name: map-map, source: '@map * @map', error: [static, runtime]}
