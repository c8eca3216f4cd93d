section: Feature Flags
level: open
rule: With `adv_arith`, `-` also takes a List and anything, or a Map and a String or a Map.
ruling: QCL-R30
defaults:
  input: {none: null, bool: true, int: 7, float: 2.5, string: "2", list: [7, 2.5, "2", true, null, {"2": 2}], map: {"2": 2}}
  features: [sem_arith, adv_arith]
cases:
  - {name: nil-string, source: '@none - @string', error: runtime}
  - {name: nil-list, source: '@none - @list', error: runtime}
  - {name: nil-map, source: '@none - @map', error: runtime}
  - {name: bool-string, source: '@bool - @string', error: runtime}
  - {name: bool-list, source: '@bool - @list', error: runtime}
  - {name: bool-map, source: '@bool - @map', error: runtime}
  - {name: int-string, source: '@int - @string', error: runtime}
  - {name: int-list, source: '@int - @list', error: runtime}
  - {name: int-map, source: '@int - @map', error: runtime}
  - {name: float-string, source: '@float - @string', error: runtime}
  - {name: float-list, source: '@float - @list', error: runtime}
  - {name: float-map, source: '@float - @map', error: runtime}
  - {name: string-nil, source: '@string - @none', error: runtime}
  - {name: string-bool, source: '@string - @bool', error: runtime}
  - {name: string-int, source: '@string - @int', error: runtime}
  - {name: string-float, source: '@string - @float', error: runtime}
  - {name: string-string, source: '@string - @string', error: runtime}
  - {name: string-list, source: '@string - @list', error: runtime}
  - {name: string-map, source: '@string - @map', error: runtime}
  - {name: list-nil, source: '@list - @none', value: [7, 2.5, "2", true, {"2": 2}]}
  - {name: list-bool, source: '@list - @bool', value: [7, 2.5, "2", null, {"2": 2}], ruling: QCL-R16}
  - {name: list-int, source: '@list - @int', value: [2.5, "2", true, null, {"2": 2}], ruling: QCL-R16}
  - {name: list-float, source: '@list - @float', value: [7, "2", true, null, {"2": 2}], ruling: QCL-R16}
  - {name: list-string, source: '@list - @string', value: [7, 2.5, true, null, {"2": 2}], ruling: QCL-R16}
  - {name: list-list, source: '@list - @list', value: [], ruling: QCL-R16}
  - {name: list-map, source: '@list - @map', value: [7, 2.5, "2", true, null], ruling: [QCL-R16, QCL-R30]}
  - {name: map-nil, source: '@map - @none', error: runtime}
  - {name: map-bool, source: '@map - @bool', error: runtime}
  - {name: map-int, source: '@map - @int', error: runtime}
  - {name: map-float, source: '@map - @float', error: runtime}
  - {name: map-string, source: '@map - @string', value: {}, level: must, ruling: []}
  - {name: map-list, source: '@map - @list', error: runtime}
  - {name: map-map, source: '@map - @map', value: {}, level: must, ruling: []}
