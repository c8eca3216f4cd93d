section: Error Handling, Runtime Errors
level: open
ruling: QONTINUI-R22
rule: 'Every zero divisor is an error of the run: for `%` too, and for doubles.'
defaults:
  input: {objects: {ui: {log: null}}}
  error: runtime
cases:
  - {name: remainder, body: 'ui.log(1 % 0)'}
  - {name: doubles, body: 'ui.log(1.0 / 0.0)'}
  - {name: negative-zero, body: 'ui.log(1.0 / -0.0)'}
  - {name: integer-by-double, body: 'ui.log(1 / 0.0)'}
  - {name: double-by-integer, body: 'ui.log(1.0 / 0)'}
  - {name: remainder-of-doubles, body: 'ui.log(1.0 % 0.0)'}
  - {name: remainder-by-negative-zero, body: 'ui.log(1 % -0.0)'}
  - {name: remainder-of-a-double-by-an-integer, body: 'ui.log(1.0 % 0)'}
