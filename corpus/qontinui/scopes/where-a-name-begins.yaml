section: Control Flow Semantics, Scoping Rules
level: must
rule: A new name begins after its initial value or collection, which therefore sees the outer one.
cases:
  - name: initial-value
    returns: integer
    body: 'integer x = 1; if true { integer x = x + 1; return x } return 0'
    value: 2
    ruling: QONTINUI-R28.start
    readings: {earlier: {error: [syntax, static, runtime]}}
  - name: initial-value-of-another-type
    returns: boolean
    body: 'integer x = 1; if true { boolean x = x > 0; return x } return false'
    value: true
    ruling: QONTINUI-R28.start
    readings: {earlier: {error: [syntax, static, runtime]}}
  - name: collection
    body: 'array x = [1, 2]; for x in x { ui.log(x) }'
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(1); ui.log(2)'
    ruling: QONTINUI-R28.hiding
