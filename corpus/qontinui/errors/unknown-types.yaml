section: Error Handling, Runtime Errors
level: must
rule: Loop variables and host results have no type before the run, so a misfit fails only when it is reached.
defaults:
  input: {objects: {ui: {log: null, 'yes': true, one: 1, text: a}}}
cases:
  - name: host-result-not-reached
    body: 'if false { integer x = ui.text() }'
    value: null
    ruling: QONTINUI-R16.unknown-values
    readings: {inferred: {error: [syntax, static]}}
  - name: global-result-not-reached
    body: 'if false { integer x = title() }'
    input: {functions: {title: a}}
    value: null
    ruling: QONTINUI-R16.unknown-values
    readings: {inferred: {error: [syntax, static]}}
  - name: host-result-reached
    body: 'ui.log(1); integer x = ui.text(); ui.log(2)'
    error: runtime
    calls: 'ui.log(1); ui.text()'
    premises: [QONTINUI-R16.unknown-values]
  - name: second-element
    parameters: array xs
    body: 'for e in xs { integer x = e; ui.log(x) }'
    arguments: [[1, a, 3]]
    error: runtime
    calls: 'ui.log(1)'
    premises: [QONTINUI-R14.mixed-array]
  - name: argument-before-the-body
    program: 'void f(integer n) { ui.log(1) }'
    body: 'f(ui.text())'
    error: runtime
    calls: 'ui.text()'
    premises: [QONTINUI-R16.unknown-values]
  - name: both-operands-before-the-check
    body: 'ui.log(ui.text() + ui.one())'
    error: runtime
    calls: 'ui.text(); ui.one()'
    premises: [QONTINUI-R16.unknown-values]
  - name: left-of-logic-before-the-right
    body: 'ui.log(ui.one() && ui.yes())'
    error: runtime
    calls: 'ui.one()'
    premises: [QONTINUI-R16.unknown-values]
  - name: element-not-reached
    body: 'for e in ["a"] { if false { integer x = e } }'
    value: null
    ruling: QONTINUI-R16.unknown-values
    readings: {inferred: {error: [syntax, static]}}
