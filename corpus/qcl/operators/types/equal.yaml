section: Operators
level: open
rule: '`==` takes any two values and converts neither, so values of different types are unequal.'
ruling: QCL-R16
defaults:
  input: {none: null, bool: true, int: 1, float: 1.0, string: "1", list: [1], map: {"1": 1}}
cases:
  - {name: nil-nil, source: '@none == @none', value: true, level: must}
  - {name: nil-bool, source: '@none == @bool', value: false, level: must}
  - {name: nil-int, source: '@none == @int', value: false, level: must}
  - {name: nil-float, source: '@none == @float', value: false, level: must}
  - {name: nil-string, source: '@none == @string', value: false, level: must}
  - {name: nil-list, source: '@none == @list', value: false, level: must}
  - {name: nil-map, source: '@none == @map', value: false, level: must}
  - {name: bool-nil, source: '@bool == @none', value: false, level: must}
  - {name: bool-bool, source: '@bool == @bool', value: true, level: must}
  - {name: bool-int, source: '@bool == @int', value: false}
  - {name: bool-float, source: '@bool == @float', value: false}
  - {name: bool-string, source: '@bool == @string', value: false}
  - {name: bool-list, source: '@bool == @list', value: false}
  - {name: bool-map, source: '@bool == @map', value: false}
  - {name: int-nil, source: '@int == @none', value: false, level: must}
  - {name: int-bool, source: '@int == @bool', value: false}
  - {name: int-int, source: '@int == @int', value: true, level: must}
  - {name: int-float, source: '@int == @float', value: false}
  - {name: int-string, source: '@int == @string', value: false}
  - {name: int-list, source: '@int == @list', value: false}
  - {name: int-map, source: '@int == @map', value: false}
  - {name: float-nil, source: '@float == @none', value: false, level: must}
  - {name: float-bool, source: '@float == @bool', value: false}
  - {name: float-int, source: '@float == @int', value: false}
  - {name: float-float, source: '@float == @float', value: true, level: must}
  - {name: float-string, source: '@float == @string', value: false}
  - {name: float-list, source: '@float == @list', value: false}
  - {name: float-map, source: '@float == @map', value: false}
  - {name: string-nil, source: '@string == @none', value: false, level: must}
  - {name: string-bool, source: '@string == @bool', value: false}
  - {name: string-int, source: '@string == @int', value: false}
  - {name: string-float, source: '@string == @float', value: false}
  - {name: string-string, source: '@string == @string', value: true, level: must}
  - {name: string-list, source: '@string == @list', value: false}
  - {name: string-map, source: '@string == @map', value: false}
  - {name: list-nil, source: '@list == @none', value: false, level: must}
  - {name: list-bool, source: '@list == @bool', value: false}
  - {name: list-int, source: '@list == @int', value: false}
  - {name: list-float, source: '@list == @float', value: false}
  - {name: list-string, source: '@list == @string', value: false}
  - {name: list-list, source: '@list == @list', value: true}
  - {name: list-map, source: '@list == @map', value: false}
  - {name: map-nil, source: '@map == @none', value: false, level: must}
  - {name: map-bool, source: '@map == @bool', value: false}
  - {name: map-int, source: '@map == @int', value: false}
  - {name: map-float, source: '@map == @float', value: false}
  - {name: map-string, source: '@map == @string', value: false}
  - {name: map-list, source: '@map == @list', value: false}
  - {name: map-map, source: '@map == @map', value: true}
