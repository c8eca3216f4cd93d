section: Statement Types, Return Statement
level: open
ruling: QONTINUI-R35
rule: A function that owes a value and reaches its end fails then. Statements that cannot be reached are legal.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: no-return, returns: integer, body: 'ui.log(1)', error: runtime, calls: 'ui.log(1)'}
  - {name: object-is-not-null, returns: object, body: 'ui.log(1)', error: runtime}
  - {name: branch-not-taken, returns: integer, body: 'if false { return 1 }', error: runtime}
  - {name: branch-taken, returns: integer, body: 'if true { return 1 }', value: 1}
  - {name: result-unused, program: 'integer f() { ui.log(1) }', body: 'f()', error: runtime}
  - {name: never-called, program: 'integer f() { ui.log(1) }', body: 'return', value: null}
  - {name: after-a-return, returns: integer, body: 'return 1; ui.log(0); return 2', value: 1, calls: []}
