section: Error Handling, Compile-Time Errors
level: must
rule: An operand, condition or collection whose type is known to be wrong is found before the run, reached or not.
defaults:
  input: {objects: {ui: {log: null}}}
  error: [syntax, static]
cases:
  - {name: add-left, body: 'if false { ui.log("7" + 2) }', premises: [QONTINUI-R16.operands]}
  - {name: add-right, body: 'if false { ui.log(7 + true) }', premises: [QONTINUI-R16.operands]}
  - name: subtract-left
    body: 'if false { ui.log("7" - 2) }'
    ruling: QONTINUI-R16.operands
    readings: {when-reached: {value: null}}
  - {name: subtract-right, body: 'if false { ui.log(7 - true) }', premises: [QONTINUI-R16.operands]}
  - {name: multiply-left, body: 'if false { ui.log("7" * 2) }', premises: [QONTINUI-R16.operands]}
  - {name: multiply-right, body: 'if false { ui.log(7 * true) }', premises: [QONTINUI-R16.operands]}
  - {name: divide-left, body: 'if false { ui.log("7" / 2) }', premises: [QONTINUI-R16.operands]}
  - {name: divide-right, body: 'if false { ui.log(7 / true) }', premises: [QONTINUI-R16.operands]}
  - {name: modulo-left, body: 'if false { ui.log("7" % 2) }', premises: [QONTINUI-R16.operands]}
  - {name: modulo-right, body: 'if false { ui.log(7 % true) }', premises: [QONTINUI-R16.operands]}
  - {name: add-two-strings, body: 'if false { ui.log("7" + "2") }', premises: [QONTINUI-R16.operands]}
  - name: and-left
    body: 'if false { ui.log(7 && true) }'
    ruling: QONTINUI-R16.operands
    readings: {when-reached: {value: null}}
  - name: and-right
    body: 'if false { ui.log(true && 2) }'
    ruling: QONTINUI-R18.skipped-operand
    readings: {unchecked: {value: null}}
    premises: [QONTINUI-R16.operands]
  - {name: or-left, body: 'if false { ui.log(7 || true) }', premises: [QONTINUI-R16.operands]}
  - name: or-right
    body: 'if false { ui.log(false || 2) }'
    ruling: QONTINUI-R18.skipped-operand
    readings: {unchecked: {value: null}}
    premises: [QONTINUI-R16.operands]
  - name: condition
    body: 'if false { if 1 { return } }'
    ruling: QONTINUI-R16.conditions
    readings: {when-reached: {value: null}}
  - name: null-condition
    body: 'if false { if null { return } }'
    premises: [QONTINUI-R16.conditions, QONTINUI-R12.others]
  - name: collection
    body: 'if false { for x in 3 { return } }'
    ruling: QONTINUI-R16.conditions
    readings: {when-reached: {value: null}}
  - name: result-of-a-function
    program: 'string f() { return "a" }'
    body: 'if false { ui.log(f() + 1) }'
    premises: [QONTINUI-R16.operands]
  - name: ordered-unlike
    body: 'if false { ui.log("7" < 2) }'
    ruling: QONTINUI-R16.operands
    readings: {when-reached: {value: null}}
  - {name: ordered-unlike-mirrored, body: 'if false { ui.log(7 >= "2") }', premises: [QONTINUI-R16.operands]}
  - name: ordered-booleans
    body: 'if false { ui.log(false < true) }'
    premises: [QONTINUI-R16.operands, QONTINUI-R25.booleans-and-arrays]
