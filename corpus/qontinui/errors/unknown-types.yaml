section: Error Handling, Runtime Errors
level: open
ruling: QONTINUI-R16
rule: Loop variables and host results have no type before the run, so a misfit fails only when it is reached.
defaults:
  input: {objects: {ui: {log: null, 'yes': true, one: 1, text: a}}}
cases:
  - name: host-result-not-reached
    body: 'if false { integer x = ui.text() } ui.log(1); integer y = ui.text()'
    error: runtime
    calls: 'ui.log(1); ui.text()'
  - name: global-result-not-reached
    body: 'if false { integer x = title() } title(1); integer y = title(2)'
    input: {functions: {title: a}}
    error: runtime
    calls: 'title(1); title(2)'
  - name: host-result-reached
    body: 'ui.log(1); integer x = ui.text(); ui.log(2)'
    error: runtime
    calls: 'ui.log(1); ui.text()'
  - name: second-element
    body: 'for e in [1, "a", 3] { integer x = e; ui.log(x) }'
    error: runtime
    calls: 'ui.log(1)'
  - name: argument-before-the-body
    program: 'void f(integer n) { ui.log(1) }'
    body: 'f(ui.text())'
    error: runtime
    calls: 'ui.text()'
  - name: both-operands-before-the-check
    body: 'ui.log(ui.text() + ui.one())'
    error: runtime
    calls: 'ui.text(); ui.one()'
  - {name: left-of-logic-before-the-right, body: 'ui.log(ui.one() && ui.yes())', error: runtime, calls: 'ui.one()'}
