section: Error Handling, Runtime Errors
level: must
ruling: QONTINUI-R22.integers
rule: Dividing an integer by zero is an error of the run, and so is taking its remainder.
defaults:
  input: {objects: {ui: {log: null}}}
  error: runtime
cases:
  - {name: variable, parameters: integer n, body: 'ui.log(1 / n)', arguments: [0]}
  - {name: constant, body: 'ui.log(1 / 0)'}
  - {name: zero-by-zero, body: 'ui.log(0 / 0)'}
  - {name: computed, body: 'ui.log(1 / (2 - 2))'}
  - {name: never-reached, body: 'if false { ui.log(1 / 0) }', value: null, note: folding constants before the run}
  - {name: result-unused, body: 'ui.log(1); integer x = 1 % 0', calls: 'ui.log(1)'}
