section: Operators
level: must
rule: '`||` refuses an operand that is no Bool, or lets it count as true or false, nil as false.'
ruling: QCL-R19
defaults:
  input: {none: null, bool: false, int: 0, float: 0.0, string: "", list: [], map: {}}
  readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 0}, gives-nil: {value: null}}
cases:
  - {name: nil-nil, source: '@none || @none', error: [static, runtime],
     readings: {truthy: {value: false}, gives-nil: {value: null}}}
  - {name: nil-bool, source: '@none || @bool', error: [static, runtime],
     readings: {truthy: {value: false}, gives-nil: {value: null}}}
  - {name: nil-int, source: '@none || @int', error: [static, runtime]}
  - {name: nil-float, source: '@none || @float', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 0.0}, gives-nil: {value: null}}}
  - {name: nil-string, source: '@none || @string', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: ""}, gives-nil: {value: null}}}
  - {name: nil-list, source: '@none || @list', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: []}, gives-nil: {value: null}}}
  - {name: nil-map, source: '@none || @map', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: {}}, gives-nil: {value: null}}}
  - {name: bool-nil, source: '@bool || @none', error: [static, runtime],
     readings: {truthy: {value: false}, gives-nil: {value: null}}}
  - {name: bool-bool, source: '@bool || @bool', value: false, ruling: [], readings: {}}
  - {name: bool-int, source: '@bool || @int', error: [static, runtime]}
  - {name: bool-float, source: '@bool || @float', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 0.0}, gives-nil: {value: null}}}
  - {name: bool-string, source: '@bool || @string', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: ""}, gives-nil: {value: null}}}
  - {name: bool-list, source: '@bool || @list', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: []}, gives-nil: {value: null}}}
  - {name: bool-map, source: '@bool || @map', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: {}}, gives-nil: {value: null}}}
  - {name: int-nil, source: '@int || @none', error: [static, runtime]}
  - {name: int-bool, source: '@int || @bool', error: [static, runtime]}
  - {name: int-int, source: '@int || @int', error: [static, runtime]}
  - name: int-float
    source: '@int || @float'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0}, {value: 0.0}]}
      gives-nil: {value: null}
  - name: int-string
    source: '@int || @string'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0}, {value: ""}]}
      gives-nil: {value: null}
  - name: int-list
    source: '@int || @list'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0}, {value: []}]}
      gives-nil: {value: null}
  - name: int-map
    source: '@int || @map'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0}, {value: {}}]}
      gives-nil: {value: null}
  - {name: float-nil, source: '@float || @none', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 0.0}, gives-nil: {value: null}}}
  - {name: float-bool, source: '@float || @bool', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 0.0}, gives-nil: {value: null}}}
  - name: float-int
    source: '@float || @int'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0.0}, {value: 0}]}
      gives-nil: {value: null}
  - {name: float-float, source: '@float || @float', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: 0.0}, gives-nil: {value: null}}}
  - name: float-string
    source: '@float || @string'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0.0}, {value: ""}]}
      gives-nil: {value: null}
  - name: float-list
    source: '@float || @list'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0.0}, {value: []}]}
      gives-nil: {value: null}
  - name: float-map
    source: '@float || @map'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: 0.0}, {value: {}}]}
      gives-nil: {value: null}
  - {name: string-nil, source: '@string || @none', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: ""}, gives-nil: {value: null}}}
  - {name: string-bool, source: '@string || @bool', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: ""}, gives-nil: {value: null}}}
  - name: string-int
    source: '@string || @int'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: ""}, {value: 0}]}
      gives-nil: {value: null}
  - name: string-float
    source: '@string || @float'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: ""}, {value: 0.0}]}
      gives-nil: {value: null}
  - {name: string-string, source: '@string || @string', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: ""}, gives-nil: {value: null}}}
  - name: string-list
    source: '@string || @list'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: ""}, {value: []}]}
      gives-nil: {value: null}
  - name: string-map
    source: '@string || @map'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: ""}, {value: {}}]}
      gives-nil: {value: null}
  - {name: list-nil, source: '@list || @none', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: []}, gives-nil: {value: null}}}
  - {name: list-bool, source: '@list || @bool', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: []}, gives-nil: {value: null}}}
  - name: list-int
    source: '@list || @int'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: []}, {value: 0}]}
      gives-nil: {value: null}
  - name: list-float
    source: '@list || @float'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: []}, {value: 0.0}]}
      gives-nil: {value: null}
  - name: list-string
    source: '@list || @string'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: []}, {value: ""}]}
      gives-nil: {value: null}
  - {name: list-list, source: '@list || @list', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: []}, gives-nil: {value: null}}}
  - name: list-map
    source: '@list || @map'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: []}, {value: {}}]}
      gives-nil: {value: null}
  - {name: map-nil, source: '@map || @none', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: {}}, gives-nil: {value: null}}}
  - {name: map-bool, source: '@map || @bool', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: {}}, gives-nil: {value: null}}}
  - name: map-int
    source: '@map || @int'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: {}}, {value: 0}]}
      gives-nil: {value: null}
  - name: map-float
    source: '@map || @float'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: {}}, {value: 0.0}]}
      gives-nil: {value: null}
  - name: map-string
    source: '@map || @string'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: {}}, {value: ""}]}
      gives-nil: {value: null}
  - name: map-list
    source: '@map || @list'
    error: [static, runtime]
    readings:
      truthy: {one_of: [{value: true}, {value: false}]}
      operand: {one_of: [{value: {}}, {value: []}]}
      gives-nil: {value: null}
  - {name: map-map, source: '@map || @map', error: [static, runtime],
     readings: {truthy: {one_of: [{value: true}, {value: false}]}, operand: {value: {}}, gives-nil: {value: null}}}
