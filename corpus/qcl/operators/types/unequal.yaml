section: Operators
level: open
rule: '`!=` takes any two values and converts neither, so values of different types are unequal.'
ruling: QCL-R16
defaults:
  input: {none: null, bool: true, int: 1, float: 1.0, string: "1", list: [1], map: {"1": 1}}
cases:
  - {name: nil-nil, source: '@none != @none', value: false, level: must}
  - {name: nil-bool, source: '@none != @bool', value: true, level: must}
  - {name: nil-int, source: '@none != @int', value: true, level: must}
  - {name: nil-float, source: '@none != @float', value: true, level: must}
  - {name: nil-string, source: '@none != @string', value: true, level: must}
  - {name: nil-list, source: '@none != @list', value: true, level: must}
  - {name: nil-map, source: '@none != @map', value: true, level: must}
  - {name: bool-nil, source: '@bool != @none', value: true, level: must}
  - {name: bool-bool, source: '@bool != @bool', value: false, level: must}
  - {name: bool-int, source: '@bool != @int', value: true}
  - {name: bool-float, source: '@bool != @float', value: true}
  - {name: bool-string, source: '@bool != @string', value: true}
  - {name: bool-list, source: '@bool != @list', value: true}
  - {name: bool-map, source: '@bool != @map', value: true}
  - {name: int-nil, source: '@int != @none', value: true, level: must}
  - {name: int-bool, source: '@int != @bool', value: true}
  - {name: int-int, source: '@int != @int', value: false, level: must}
  - {name: int-float, source: '@int != @float', value: true}
  - {name: int-string, source: '@int != @string', value: true}
  - {name: int-list, source: '@int != @list', value: true}
  - {name: int-map, source: '@int != @map', value: true}
  - {name: float-nil, source: '@float != @none', value: true, level: must}
  - {name: float-bool, source: '@float != @bool', value: true}
  - {name: float-int, source: '@float != @int', value: true}
  - {name: float-float, source: '@float != @float', value: false, level: must}
  - {name: float-string, source: '@float != @string', value: true}
  - {name: float-list, source: '@float != @list', value: true}
  - {name: float-map, source: '@float != @map', value: true}
  - {name: string-nil, source: '@string != @none', value: true, level: must}
  - {name: string-bool, source: '@string != @bool', value: true}
  - {name: string-int, source: '@string != @int', value: true}
  - {name: string-float, source: '@string != @float', value: true}
  - {name: string-string, source: '@string != @string', value: false, level: must}
  - {name: string-list, source: '@string != @list', value: true}
  - {name: string-map, source: '@string != @map', value: true}
  - {name: list-nil, source: '@list != @none', value: true, level: must}
  - {name: list-bool, source: '@list != @bool', value: true}
  - {name: list-int, source: '@list != @int', value: true}
  - {name: list-float, source: '@list != @float', value: true}
  - {name: list-string, source: '@list != @string', value: true}
  - {name: list-list, source: '@list != @list', value: false}
  - {name: list-map, source: '@list != @map', value: true}
  - {name: map-nil, source: '@map != @none', value: true, level: must}
  - {name: map-bool, source: '@map != @bool', value: true}
  - {name: map-int, source: '@map != @int', value: true}
  - {name: map-float, source: '@map != @float', value: true}
  - {name: map-string, source: '@map != @string', value: true}
  - {name: map-list, source: '@map != @list', value: true}
  - {name: map-map, source: '@map != @map', value: false}
