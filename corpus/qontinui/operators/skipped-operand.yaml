section: Control Flow Semantics, Short-Circuit Evaluation
level: must
rule: A skipped operand is still checked before the run, but not in it.
defaults:
  returns: boolean
  input: {objects: {ui: {log: null, one: 1, text: a}}}
cases:
  - name: and-known-misfit
    body: 'return false && 1'
    error: [syntax, static]
    ruling: QONTINUI-R18.skipped-operand
    readings: {unchecked: {value: false}}
    tolerates: [QONTINUI-R16.operands]
  - name: or-known-misfit
    body: 'return true || "a"'
    error: [syntax, static]
    ruling: QONTINUI-R18.skipped-operand
    readings: {unchecked: {value: true}}
    tolerates: [QONTINUI-R16.operands]
  - name: fault-inside
    body: 'return false && ((1 + true) == 2)'
    error: [syntax, static]
    premises: [QONTINUI-R16.operands, QONTINUI-R18.skipped-operand]
  - name: and-unknown-misfit
    body: 'ui.log(false && ui.one()); return true && ui.one()'
    error: runtime
    calls: 'ui.log(false); ui.one()'
    premises: [QONTINUI-R16.unknown-values]
  - name: or-unknown-misfit
    body: 'ui.log(true || ui.text()); return false || ui.text()'
    error: runtime
    calls: 'ui.log(true); ui.text()'
    premises: [QONTINUI-R16.unknown-values]
