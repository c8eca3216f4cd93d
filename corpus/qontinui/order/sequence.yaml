section: Control Flow Semantics, Execution Order
level: must
rule: The statements of a block run from the first to the last.
defaults:
  input: {objects: {ui: {log: null}}}
  value: null
cases:
  - {name: calls, body: 'ui.log(1); ui.log(2); ui.log(3)', calls: 'ui.log(1); ui.log(2); ui.log(3)'}
  - name: declaration-is-not-hoisted
    body: 'integer x = 1; x = 2; integer y = x; x = 3; ui.log(x, y)'
    calls: 'ui.log(3, 2)'
  - name: blocks-in-their-place
    parameters: array xs
    body: 'ui.log(1); if true { ui.log(2); for x in xs { ui.log(x) } ui.log(4) } ui.log(5)'
    arguments: [[3]]
    calls: 'ui.log(1); ui.log(2); ui.log(3); ui.log(4); ui.log(5)'
