section: Statement Types, Variable Declaration Statement
level: open
ruling: QONTINUI-R32
rule: Reading a variable that has no value yet is an error of the run, and only when it happens.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: integer, returns: integer, body: 'integer x; return x', error: runtime}
  - {name: object-is-not-null, returns: boolean, body: 'object x; return x == null', error: runtime}
  - {name: as-an-argument, body: 'string x; ui.log(x)', error: runtime, calls: []}
  - {name: as-a-receiver, body: 'object ui; ui.log(1)', error: runtime, calls: []}
  - {name: hides-an-outer-value, body: 'integer x = 1; if true { integer x; ui.log(x) }', error: runtime}
  - name: assigned-in-the-other-branch
    returns: integer
    body: 'integer x; if false { x = 1 } return x'
    error: runtime
  - {name: assigned-in-the-branch-taken, returns: integer, body: 'integer x; if true { x = 1 } return x', value: 1}
  - {name: read-not-reached, body: 'integer x; if false { ui.log(x) }', value: null}
  - name: each-iteration-anew
    body: 'for first in [true, false] { integer x; if first { x = 1 } ui.log(x) }'
    error: runtime
    calls: 'ui.log(1)'
