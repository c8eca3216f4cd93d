section: Control Flow Semantics, Short-Circuit Evaluation
level: open
ruling: QONTINUI-R18
rule: A skipped operand is still checked before the run, but not in it.
defaults:
  returns: boolean
  input: {objects: {ui: {log: null, one: 1, text: a}}}
cases:
  - {name: and-known-misfit, body: 'return false && 1', error: static}
  - {name: or-known-misfit, body: 'return true || "a"', error: static}
  - {name: fault-inside, body: 'return false && ((1 + true) == 2)', error: static}
  - name: and-unknown-misfit
    body: 'ui.log(false && ui.one()); return true && ui.one()'
    error: runtime
    calls: 'ui.log(false); ui.one()'
  - name: or-unknown-misfit
    body: 'ui.log(true || ui.text()); return false || ui.text()'
    error: runtime
    calls: 'ui.log(true); ui.text()'
