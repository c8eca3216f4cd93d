section: Statement Types, Variable Declaration Statement
level: must
ruling: QONTINUI-R32
rule: Reading a variable that has no value yet is an error of the run, and only when it happens.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - name: integer
    returns: integer
    body: 'integer x; return x'
    error: runtime
    readings: {gives-null: {value: null}, default: {value: 0}, flow-analysis: {error: [syntax, static]}}
  - name: object-is-not-null
    returns: boolean
    body: 'object x; return x == null'
    error: runtime
    readings:
      gives-null: {value: true}
      default: {one_of: [{value: true}, {value: false}]}
      flow-analysis: {error: [syntax, static]}
  - name: as-an-argument
    body: 'string x; ui.log(x)'
    error: runtime
    calls: []
    readings:
      gives-null: {value: null, calls: 'ui.log(null)'}
      default: {value: null, calls: 'ui.log("")'}
      flow-analysis: {error: [syntax, static]}
  - name: as-a-receiver
    body: 'object ui; ui.log(1)'
    error: [syntax, static, runtime]
    calls: []
    ruling: []
    tolerates: [QONTINUI-R32]
  - name: hides-an-outer-value
    body: 'integer x = 1; if true { integer x; ui.log(x) }'
    error: runtime
    readings:
      gives-null: {value: null, calls: 'ui.log(null)'}
      default: {value: null, calls: 'ui.log(0)'}
      flow-analysis: {error: [syntax, static]}
  - name: assigned-in-the-other-branch
    returns: integer
    body: 'integer x; if false { x = 1 } return x'
    error: runtime
    readings: {gives-null: {value: null}, default: {value: 0}, flow-analysis: {error: [syntax, static]}}
  - name: assigned-in-the-branch-taken
    returns: integer
    body: 'integer x; if true { x = 1 } return x'
    value: 1
    readings: {flow-analysis: {error: [syntax, static]}}
  - name: read-not-reached
    body: 'integer x; if false { ui.log(x) }'
    value: null
    readings: {flow-analysis: {error: [syntax, static]}}
  - name: each-iteration-anew
    body: 'for first in [true, false] { integer x; if first { x = 1 } ui.log(x) }'
    error: runtime
    calls: 'ui.log(1)'
    readings:
      gives-null: {value: null, calls: 'ui.log(1); ui.log(null)'}
      default: {value: null, calls: 'ui.log(1); ui.log(0)'}
      flow-analysis: {error: [syntax, static]}
  - name: assigned-in-a-loop
    returns: integer
    body: 'integer x; for e in [1, 2] { x = e } return x'
    value: 2
    readings: {flow-analysis: {error: [syntax, static]}}
