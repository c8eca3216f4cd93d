section: Control Flow Semantics, Scoping Rules
level: open
ruling: QONTINUI-R28
rule: A new name begins after its initial value or collection, which therefore sees the outer one.
cases:
  - name: initial-value
    returns: integer
    body: 'integer x = 1; if true { integer x = x + 1; return x } return 0'
    value: 2
  - name: initial-value-of-another-type
    returns: boolean
    body: 'integer x = 1; if true { boolean x = x > 0; return x } return false'
    value: true
  - name: collection
    body: 'array x = [1, 2]; for x in x { ui.log(x) }'
    input: {objects: {ui: {log: null}}}
    value: null
    calls: 'ui.log(1); ui.log(2)'
