section: Control Flow Semantics, Short-Circuit Evaluation
level: must
ruling: QONTINUI-R18.short-circuit
rule: '`&&` skips its right operand after false, and `||` after true. Otherwise the right operand is evaluated once.'
defaults:
  returns: boolean
  input: {objects: {ui: {'yes': true, 'no': false}}}
cases:
  - {name: and-skips-a-call, body: 'return false && ui.yes()', value: false, calls: []}
  - {name: or-skips-a-call, body: 'return true || ui.no()', value: true, calls: []}
  - {name: and-goes-on, body: 'return ui.yes(1) && ui.yes(2)', value: true, calls: 'ui.yes(1); ui.yes(2)'}
  - {name: or-goes-on, body: 'return ui.no(1) || ui.no(2)', value: false, calls: 'ui.no(1); ui.no(2)'}
  - {name: and-evaluates-left-once, body: 'return ui.no(1) && ui.yes(2)', value: false, calls: 'ui.no(1)'}
  - {name: or-evaluates-left-once, body: 'return ui.yes(1) || ui.no(2)', value: true, calls: 'ui.yes(1)'}
  - name: and-skips-an-error
    parameters: integer n
    body: 'return (n != 0) && ((8 % n) == 0)'
    arguments: [0]
    value: false
    note: evaluating both operands before looking at the operator
  - name: or-skips-an-error
    parameters: integer n
    body: 'return (n == 0) || ((8 % n) == 0)'
    arguments: [0]
    value: true
    note: evaluating both operands before looking at the operator
  - name: skip-is-local
    body: 'return (ui.no(1) && ui.yes(2)) || ui.yes(3)'
    value: true
    calls: 'ui.no(1); ui.yes(3)'
  - name: whole-operand-is-skipped
    body: 'return ui.no(1) && (ui.yes(2) || ui.yes(3))'
    value: false
    calls: 'ui.no(1)'
  - name: guard-against-null
    parameters: object page
    body: 'return (page != null) && page.yes()'
    arguments: [null]
    value: false
    calls: []
  - name: guard-passes
    parameters: object page
    body: 'return (page != null) && page.yes()'
    arguments: [{$host: ui}]
    value: true
    calls: 'ui.yes()'
  - name: or-inside-and
    body: 'return (ui.yes(1) || ui.no(2)) && ui.no(3)'
    value: false
    calls: 'ui.yes(1); ui.no(3)'
  - name: skips-a-function
    program: 'boolean f() { return ui.yes() }'
    body: 'return false && f()'
    value: false
    calls: []
  - name: constant-on-the-right
    body: 'return (ui.yes(1) && false) || (ui.no(2) || true)'
    value: true
    calls: 'ui.yes(1); ui.no(2)'
    note: folding an operation whose right operand decides
