section: Control Flow Semantics, Short-Circuit Evaluation
level: open
ruling: QONTINUI-R18
rule: A skipped operand is still checked before the run, but not in it.
defaults:
  returns: boolean
  input: {objects: {ui: {one: 1, text: a}}}
cases:
  - {name: and-known-misfit, body: 'return false && 1', error: static}
  - {name: or-known-misfit, body: 'return true || "a"', error: static}
  - {name: fault-inside, body: 'return false && ((1 + true) == 2)', error: static}
  - {name: and-unknown-misfit, body: 'return false && ui.one()', value: false}
  - {name: or-unknown-misfit, body: 'return true || ui.text()', value: true}
