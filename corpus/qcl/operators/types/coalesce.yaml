section: Operators
level: must
rule: '`??` takes operands of any two types.'
defaults:
  input: {none: null, bool: true, int: 7, float: 2.5, string: "2", list: [2], map: {"2": 2}}
cases:
  - {name: nil-nil, source: '@none ?? @none', value: null}
  - {name: nil-bool, source: '@none ?? @bool', value: true}
  - {name: nil-int, source: '@none ?? @int', value: 7}
  - {name: nil-float, source: '@none ?? @float', value: 2.5}
  - {name: nil-string, source: '@none ?? @string', value: "2"}
  - {name: nil-list, source: '@none ?? @list', value: [2]}
  - {name: nil-map, source: '@none ?? @map', value: {"2": 2}}
  - {name: bool-nil, source: '@bool ?? @none', value: true}
  - {name: bool-bool, source: '@bool ?? @bool', value: true}
  - {name: bool-int, source: '@bool ?? @int', value: true}
  - {name: bool-float, source: '@bool ?? @float', value: true}
  - {name: bool-string, source: '@bool ?? @string', value: true}
  - {name: bool-list, source: '@bool ?? @list', value: true}
  - {name: bool-map, source: '@bool ?? @map', value: true}
  - {name: int-nil, source: '@int ?? @none', value: 7}
  - {name: int-bool, source: '@int ?? @bool', value: 7}
  - {name: int-int, source: '@int ?? @int', value: 7}
  - {name: int-float, source: '@int ?? @float', value: 7}
  - {name: int-string, source: '@int ?? @string', value: 7}
  - {name: int-list, source: '@int ?? @list', value: 7}
  - {name: int-map, source: '@int ?? @map', value: 7}
  - {name: float-nil, source: '@float ?? @none', value: 2.5}
  - {name: float-bool, source: '@float ?? @bool', value: 2.5}
  - {name: float-int, source: '@float ?? @int', value: 2.5}
  - {name: float-float, source: '@float ?? @float', value: 2.5}
  - {name: float-string, source: '@float ?? @string', value: 2.5}
  - {name: float-list, source: '@float ?? @list', value: 2.5}
  - {name: float-map, source: '@float ?? @map', value: 2.5}
  - {name: string-nil, source: '@string ?? @none', value: "2"}
  - {name: string-bool, source: '@string ?? @bool', value: "2"}
  - {name: string-int, source: '@string ?? @int', value: "2"}
  - {name: string-float, source: '@string ?? @float', value: "2"}
  - {name: string-string, source: '@string ?? @string', value: "2"}
  - {name: string-list, source: '@string ?? @list', value: "2"}
  - {name: string-map, source: '@string ?? @map', value: "2"}
  - {name: list-nil, source: '@list ?? @none', value: [2]}
  - {name: list-bool, source: '@list ?? @bool', value: [2]}
  - {name: list-int, source: '@list ?? @int', value: [2]}
  - {name: list-float, source: '@list ?? @float', value: [2]}
  - {name: list-string, source: '@list ?? @string', value: [2]}
  - {name: list-list, source: '@list ?? @list', value: [2]}
  - {name: list-map, source: '@list ?? @map', value: [2]}
  - {name: map-nil, source: '@map ?? @none', value: {"2": 2}}
  - {name: map-bool, source: '@map ?? @bool', value: {"2": 2}}
  - {name: map-int, source: '@map ?? @int', value: {"2": 2}}
  - {name: map-float, source: '@map ?? @float', value: {"2": 2}}
  - {name: map-string, source: '@map ?? @string', value: {"2": 2}}
  - {name: map-list, source: '@map ?? @list', value: {"2": 2}}
  - {name: map-map, source: '@map ?? @map', value: {"2": 2}}
