section: Statement Types, Return Statement
level: must
ruling: QONTINUI-R35.end
rule: A function that owes a value and reaches its end fails then. Statements that cannot be reached are legal.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - name: no-return
    returns: integer
    body: 'ui.log(1)'
    error: runtime
    calls: 'ui.log(1)'
    readings: {flow-analysis: {error: [syntax, static]}, gives-null: {value: null}}
  - name: object-is-not-null
    returns: object
    body: 'ui.log(1)'
    error: runtime
    readings: {flow-analysis: {error: [syntax, static]}, gives-null: {value: null}}
  - name: branch-not-taken
    returns: integer
    body: 'if false { return 1 }'
    error: runtime
    readings: {flow-analysis: {error: [syntax, static]}, gives-null: {value: null}}
  - name: branch-taken
    returns: integer
    body: 'if true { return 1 }'
    value: 1
    readings: {flow-analysis: {error: [syntax, static]}}
  - name: result-unused
    program: 'integer f() { ui.log(1) }'
    body: 'f()'
    error: runtime
    readings: {flow-analysis: {error: [syntax, static]}, gives-null: {value: null}}
  - name: never-called
    program: 'integer f() { ui.log(1) }'
    body: 'return'
    value: null
    readings: {flow-analysis: {error: [syntax, static]}}
  - name: after-a-return
    returns: integer
    body: 'return 1; ui.log(0); return 2'
    value: 1
    calls: []
    ruling: QONTINUI-R35.unreachable
    readings: {refused: {error: [syntax, static]}}
  - name: no-value-left-over
    returns: integer
    body: 'ui.one()'
    input: {objects: {ui: {one: 1}}}
    error: runtime
    readings: {flow-analysis: {error: [syntax, static]}, gives-null: {value: null}}
    note: giving the value of the last statement
  - name: after-two-returning-branches
    returns: integer
    body: 'if true { return 1 } else { return 2 } return 3'
    value: 1
    ruling: QONTINUI-R35.unreachable
    readings: {refused: {error: [syntax, static]}}
  - name: return-in-a-loop-only
    returns: integer
    body: 'for x in [1] { return x }'
    value: 1
    readings: {flow-analysis: {error: [syntax, static]}}
