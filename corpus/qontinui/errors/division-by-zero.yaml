section: Error Handling, Runtime Errors
level: must
ruling: QONTINUI-R22
rule: Dividing an integer by zero is an error of the run.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: variable, parameters: integer n, body: 'ui.log(1 / n)', arguments: [0], error: runtime}
  - {name: constant, body: 'ui.log(1 / 0)', error: runtime}
  - {name: zero-by-zero, body: 'ui.log(0 / 0)', error: runtime}
  - {name: computed, body: 'ui.log(1 / (2 - 2))', error: runtime}
  - {name: never-reached, body: 'if false { ui.log(1 / 0) }', value: null, note: folding constants before the run}
