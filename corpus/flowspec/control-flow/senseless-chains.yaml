section: Control Flow Rules
level: must
ruling: FLOWSPEC-R35.start-and-end
rule: >-
  A chain may start at `entry` or `start`, and stop at `exit` or `end`. Arrows against them are refused, or are edges
  like any others.
cases:
  - name: into-entry
    module: 'control-flow rules A() = this -> entry'
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R35.senseless
    readings: {as-written: {value: 0}}
  - name: into-start
    module: 'control-flow rules A() = this -> start'
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R35.senseless
    readings: {as-written: {value: 0}}
  - name: out-of-exit
    module: 'control-flow rules A() = exit -> this'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: out-of-end
    module: 'control-flow rules A() = end -> this'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: entry-in-the-middle
    module: 'control-flow rules A() = this -> entry -> exit'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: exit-in-the-middle
    module: 'control-flow rules A() = entry -> exit -> this'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: in-a-later-chain
    module: 'control-flow rules A() = entry -> exit, entry -> this -> entry'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: in-a-shadowed-rule
    module: 'control-flow rules node _ A() = exit -> this'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: root-into-start
    module: 'control-flow rules root A() = start -> this -> start'
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R35.senseless
    readings: {as-written: {value: 0}}
  - name: root-out-of-end
    module: 'control-flow rules root A() = start -> end -> this'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: root-with-entry
    module: 'control-flow rules root A() = entry -> end'
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R35.senseless
    readings: {as-written: {value: 0}}
  - name: root-with-exit
    module: 'control-flow rules root A() = start -> exit'
    expr: '0'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R35.senseless
    readings: {as-written: {value: 0}}
  - name: root-with-entry-alone
    module: 'control-flow rules root A() = start -> end, entry'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - name: root-with-exit-alone
    module: 'control-flow rules root A() = start -> end, exit'
    expr: '0'
    error: [syntax, static, runtime]
    premises: [FLOWSPEC-R35.senseless]
  - {name: each-alone-is-fine, module: 'control-flow rules A() = entry, exit, start, end', expr: '0', value: 0}
  - name: later-chain-starts-afresh
    module: 'control-flow rules A() = this -> exit, entry -> this, this -> end, start -> this'
    expr: '0'
    value: 0
  - name: back-to-entry
    module: 'control-flow rules root Main(a) = start -> a -> end A() = entry -> this -> entry, this -> exit'
    ast: 'Main(A())'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R35.senseless
    readings: {as-written: {edges: 'start -> /0 -> /0 -> end'}}
