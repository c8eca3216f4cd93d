section: Feature Flags
level: open
rule: With `adv_arith`, `+` also takes a String and a number in either order, a List and anything, or two Maps.
ruling: QCL-R30
defaults:
  input: {none: null, bool: true, int: 7, float: 2.5, string: "2", list: [2], map: {"2": 2}}
  features: [sem_arith, adv_arith]
cases:
  - {name: nil-string, source: '@none + @string', error: runtime}
  - {name: nil-list, source: '@none + @list', error: runtime}
  - {name: nil-map, source: '@none + @map', error: runtime}
  - {name: bool-string, source: '@bool + @string', error: runtime}
  - {name: bool-list, source: '@bool + @list', error: runtime}
  - {name: bool-map, source: '@bool + @map', error: runtime}
  - {name: int-string, source: '@int + @string', value: "72"}
  - {name: int-list, source: '@int + @list', error: runtime}
  - {name: int-map, source: '@int + @map', error: runtime}
  - {name: float-string, source: '@float + @string', value: "2.52"}
  - {name: float-list, source: '@float + @list', error: runtime}
  - {name: float-map, source: '@float + @map', error: runtime}
  - {name: string-nil, source: '@string + @none', error: runtime}
  - {name: string-bool, source: '@string + @bool', error: runtime}
  - {name: string-int, source: '@string + @int', value: "27", level: must, ruling: []}
  - {name: string-float, source: '@string + @float', value: "22.5", ruling: [QCL-R27, QCL-R30]}
  - {name: string-string, source: '@string + @string', value: "22", ruling: QCL-R22}
  - {name: string-list, source: '@string + @list', error: runtime}
  - {name: string-map, source: '@string + @map', error: runtime}
  - {name: list-nil, source: '@list + @none', value: [2, null]}
  - {name: list-bool, source: '@list + @bool', value: [2, true], level: must, ruling: []}
  - {name: list-int, source: '@list + @int', value: [2, 7], level: must, ruling: []}
  - {name: list-float, source: '@list + @float', value: [2, 2.5], level: must, ruling: []}
  - {name: list-string, source: '@list + @string', value: [2, "2"], level: must, ruling: []}
  - {name: list-list, source: '@list + @list', value: [2, 2], level: must, ruling: []}
  - {name: list-map, source: '@list + @map', value: [2, {"2": 2}]}
  - {name: map-nil, source: '@map + @none', error: runtime}
  - {name: map-bool, source: '@map + @bool', error: runtime}
  - {name: map-int, source: '@map + @int', error: runtime}
  - {name: map-float, source: '@map + @float', error: runtime}
  - {name: map-string, source: '@map + @string', error: runtime}
  - {name: map-list, source: '@map + @list', error: runtime}
  - {name: map-map, source: '@map + @map', value: {"2": 2}, level: must, ruling: []}
