section: Control Flow Rules
level: open
ruling: FLOWSPEC-R35
rule: No arrow may arrive at `entry` or `start`, or leave `exit` or `end`, and a root rule has no `entry` or `exit`.
defaults:
  expr: '0'
cases:
  - {name: into-entry, module: 'control-flow rules A() = this -> entry', error: static}
  - {name: into-start, module: 'control-flow rules A() = this -> start', error: static}
  - {name: out-of-exit, module: 'control-flow rules A() = exit -> this', error: static}
  - {name: out-of-end, module: 'control-flow rules A() = end -> this', error: static}
  - {name: entry-in-the-middle, module: 'control-flow rules A() = this -> entry -> exit', error: static}
  - {name: exit-in-the-middle, module: 'control-flow rules A() = entry -> exit -> this', error: static}
  - {name: in-a-later-chain, module: 'control-flow rules A() = entry -> exit, entry -> this -> entry', error: static}
  - {name: in-a-shadowed-rule, module: 'control-flow rules node _ A() = exit -> this', error: static}
  - {name: root-into-start, module: 'control-flow rules root A() = start -> this -> start', error: static}
  - {name: root-out-of-end, module: 'control-flow rules root A() = start -> end -> this', error: static}
  - {name: root-with-entry, module: 'control-flow rules root A() = entry -> end', error: static}
  - {name: root-with-exit, module: 'control-flow rules root A() = start -> exit', error: static}
  - {name: root-with-entry-alone, module: 'control-flow rules root A() = start -> end, entry', error: static}
  - {name: root-with-exit-alone, module: 'control-flow rules root A() = start -> end, exit', error: static}
  - {name: each-alone-is-fine, module: 'control-flow rules A() = entry, exit, start, end', value: 0}
  - {name: later-chain-starts-afresh, module: 'control-flow rules A() = this -> exit, entry -> this, this -> end, start -> this', value: 0}
