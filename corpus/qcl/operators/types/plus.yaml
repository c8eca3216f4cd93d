section: Operators
level: open
rule: Without `adv_arith`, `+` takes two numbers or two Strings. A Float operand makes the result a Float.
ruling: QCL-R22
defaults:
  input: {none: null, bool: true, int: 7, float: 2.5, string: "2", list: [2], map: {"2": 2}}
cases:
  - {name: nil-nil, source: '@none + @none', error: runtime}
  - {name: nil-bool, source: '@none + @bool', error: runtime}
  - {name: nil-int, source: '@none + @int', error: runtime}
  - {name: nil-float, source: '@none + @float', error: runtime}
  - {name: nil-string, source: '@none + @string', error: runtime}
  - {name: nil-list, source: '@none + @list', error: runtime}
  - {name: nil-map, source: '@none + @map', error: runtime}
  - {name: bool-nil, source: '@bool + @none', error: runtime}
  - {name: bool-bool, source: '@bool + @bool', error: runtime}
  - {name: bool-int, source: '@bool + @int', error: runtime}
  - {name: bool-float, source: '@bool + @float', error: runtime}
  - {name: bool-string, source: '@bool + @string', error: runtime}
  - {name: bool-list, source: '@bool + @list', error: runtime}
  - {name: bool-map, source: '@bool + @map', error: runtime}
  - {name: int-nil, source: '@int + @none', error: runtime}
  - {name: int-bool, source: '@int + @bool', error: runtime}
  - {name: int-int, source: '@int + @int', value: 14, level: must, ruling: []}
  - {name: int-float, source: '@int + @float', value: 9.5}
  - {name: int-string, source: '@int + @string', error: runtime}
  - {name: int-list, source: '@int + @list', error: runtime}
  - {name: int-map, source: '@int + @map', error: runtime}
  - {name: float-nil, source: '@float + @none', error: runtime}
  - {name: float-bool, source: '@float + @bool', error: runtime}
  - {name: float-int, source: '@float + @int', value: 9.5}
  - {name: float-float, source: '@float + @float', value: 5.0, level: must, ruling: []}
  - {name: float-string, source: '@float + @string', error: runtime}
  - {name: float-list, source: '@float + @list', error: runtime}
  - {name: float-map, source: '@float + @map', error: runtime}
  - {name: string-nil, source: '@string + @none', error: runtime}
  - {name: string-bool, source: '@string + @bool', error: runtime}
  - {name: string-int, source: '@string + @int', error: [static, runtime], level: must, ruling: []}
  - name: string-float
    source: '@string + @float'
    error: [static, runtime]
    level: must
    ruling: []
  - {name: string-string, source: '@string + @string', value: "22"}
  - {name: string-list, source: '@string + @list', error: runtime}
  - {name: string-map, source: '@string + @map', error: runtime}
  - {name: list-nil, source: '@list + @none', error: runtime}
  - {name: list-bool, source: '@list + @bool', error: [static, runtime], level: must, ruling: []}
  - {name: list-int, source: '@list + @int', error: [static, runtime], level: must, ruling: []}
  - {name: list-float, source: '@list + @float', error: [static, runtime], level: must, ruling: []}
  - {name: list-string, source: '@list + @string', error: [static, runtime], level: must, ruling: []}
  - {name: list-list, source: '@list + @list', error: [static, runtime], level: must, ruling: []}
  - {name: list-map, source: '@list + @map', error: runtime}
  - {name: map-nil, source: '@map + @none', error: runtime}
  - {name: map-bool, source: '@map + @bool', error: runtime}
  - {name: map-int, source: '@map + @int', error: runtime}
  - {name: map-float, source: '@map + @float', error: runtime}
  - {name: map-string, source: '@map + @string', error: runtime}
  - {name: map-list, source: '@map + @list', error: runtime}
  - {name: map-map, source: '@map + @map', error: [static, runtime], level: must, ruling: []}
