section: Feature Flags
level: must
rule: With `adv_arith`, `+` also takes a String and a number, a List and anything, or two Maps, and no other pair.
ruling: QCL-R22.other-types
defaults:
  input: {none: null, bool: true, int: 7, float: 2.5, string: "2", list: [2], map: {"2": 2}}
  features: [sem_arith, adv_arith]
  readings: {gives-nil: {value: null}}
cases:
  - {name: nil-string, source: '@none + @string', error: [static, runtime]}
  - {name: nil-list, source: '@none + @list', error: [static, runtime]}
  - {name: nil-map, source: '@none + @map', error: [static, runtime]}
  - {name: bool-string, source: '@bool + @string', error: [static, runtime]}
  - {name: bool-list, source: '@bool + @list', error: [static, runtime]}
  - {name: bool-map, source: '@bool + @map', error: [static, runtime]}
  - {name: int-string, source: '@int + @string', value: "72", ruling: QCL-R30.number-first,
     readings: {refused: {one_of: [{error: [static, runtime]}, {value: null}]}}}
  - {name: int-list, source: '@int + @list', error: [static, runtime]}
  - {name: int-map, source: '@int + @map', error: [static, runtime]}
  - {name: float-string, source: '@float + @string', value: "2.52", ruling: QCL-R30.number-first,
     readings: {refused: {one_of: [{error: [static, runtime]}, {value: null}]}}}
  - {name: float-list, source: '@float + @list', error: [static, runtime]}
  - {name: float-map, source: '@float + @map', error: [static, runtime]}
  - {name: string-nil, source: '@string + @none', error: [static, runtime]}
  - {name: string-bool, source: '@string + @bool', error: [static, runtime]}
  - {name: string-int, source: '@string + @int', value: "27", ruling: [], readings: {}}
  - {name: string-float, source: '@string + @float', value: "22.5", ruling: [], readings: {}}
  - {name: string-string, source: '@string + @string', value: "22", ruling: QCL-R22.strings,
     readings: {refused: {one_of: [{error: [static, runtime]}, {value: null}]}}}
  - {name: string-list, source: '@string + @list', error: [static, runtime]}
  - {name: string-map, source: '@string + @map', error: [static, runtime]}
  - {name: list-nil, source: '@list + @none', value: [2, null]}
  - {name: list-bool, source: '@list + @bool', value: [2, true], ruling: [], readings: {}}
  - {name: list-int, source: '@list + @int', value: [2, 7], ruling: [], readings: {}}
  - {name: list-float, source: '@list + @float', value: [2, 2.5], ruling: [], readings: {}}
  - {name: list-string, source: '@list + @string', value: [2, "2"], ruling: [], readings: {}}
  - {name: list-list, source: '@list + @list', value: [2, 2], ruling: [], readings: {}}
  - {name: list-map, source: '@list + @map', value: [2, {"2": 2}], ruling: [], readings: {}}
  - {name: map-nil, source: '@map + @none', error: [static, runtime]}
  - {name: map-bool, source: '@map + @bool', error: [static, runtime]}
  - {name: map-int, source: '@map + @int', error: [static, runtime]}
  - {name: map-float, source: '@map + @float', error: [static, runtime]}
  - {name: map-string, source: '@map + @string', error: [static, runtime]}
  - {name: map-list, source: '@map + @list', error: [static, runtime]}
  - {name: map-map, source: '@map + @map', value: {"2": 2}, ruling: [], readings: {}}
