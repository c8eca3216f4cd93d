section: Operators
level: open
rule: '`in` takes anything with a List on its right, or a String with a String or a Map. Other pairs are errors.'
ruling: QCL-R26
defaults:
  input: {none: null, bool: true, int: 1, float: 1.0, string: "1", list: [1], map: {"1": 1}}
cases:
  - {name: nil-nil, source: '@none in @none', error: runtime}
  - {name: nil-bool, source: '@none in @bool', error: runtime}
  - {name: nil-int, source: '@none in @int', error: runtime}
  - {name: nil-float, source: '@none in @float', error: runtime}
  - {name: nil-string, source: '@none in @string', error: runtime}
  - {name: nil-list, source: '@none in @list', value: false}
  - {name: nil-map, source: '@none in @map', error: runtime}
  - {name: bool-nil, source: '@bool in @none', error: runtime}
  - {name: bool-bool, source: '@bool in @bool', error: runtime}
  - {name: bool-int, source: '@bool in @int', error: runtime}
  - {name: bool-float, source: '@bool in @float', error: runtime}
  - {name: bool-string, source: '@bool in @string', error: runtime}
  - {name: bool-list, source: '@bool in @list', value: false, ruling: QCL-R16}
  - {name: bool-map, source: '@bool in @map', error: runtime}
  - {name: int-nil, source: '@int in @none', error: runtime}
  - {name: int-bool, source: '@int in @bool', error: runtime}
  - {name: int-int, source: '@int in @int', error: runtime}
  - {name: int-float, source: '@int in @float', error: runtime}
  - {name: int-string, source: '@int in @string', error: runtime}
  - {name: int-list, source: '@int in @list', value: true, level: must}
  - {name: int-map, source: '@int in @map', error: runtime}
  - {name: float-nil, source: '@float in @none', error: runtime}
  - {name: float-bool, source: '@float in @bool', error: runtime}
  - {name: float-int, source: '@float in @int', error: runtime}
  - {name: float-float, source: '@float in @float', error: runtime}
  - {name: float-string, source: '@float in @string', error: runtime}
  - {name: float-list, source: '@float in @list', value: false, ruling: QCL-R16}
  - {name: float-map, source: '@float in @map', error: runtime}
  - {name: string-nil, source: '@string in @none', error: runtime}
  - {name: string-bool, source: '@string in @bool', error: runtime}
  - {name: string-int, source: '@string in @int', error: runtime}
  - {name: string-float, source: '@string in @float', error: runtime}
  - {name: string-string, source: '@string in @string', value: true, level: must}
  - {name: string-list, source: '@string in @list', value: false, ruling: QCL-R16}
  - {name: string-map, source: '@string in @map', value: true, level: must}
  - {name: list-nil, source: '@list in @none', error: runtime}
  - {name: list-bool, source: '@list in @bool', error: runtime}
  - {name: list-int, source: '@list in @int', error: runtime}
  - {name: list-float, source: '@list in @float', error: runtime}
  - {name: list-string, source: '@list in @string', error: runtime}
  - {name: list-list, source: '@list in @list', value: true, level: must}
  - {name: list-map, source: '@list in @map', error: runtime}
  - {name: map-nil, source: '@map in @none', error: runtime}
  - {name: map-bool, source: '@map in @bool', error: runtime}
  - {name: map-int, source: '@map in @int', error: runtime}
  - {name: map-float, source: '@map in @float', error: runtime}
  - {name: map-string, source: '@map in @string', error: runtime}
  - {name: map-list, source: '@map in @list', value: false, ruling: [QCL-R16, QCL-R26]}
  - {name: map-map, source: '@map in @map', error: runtime}
