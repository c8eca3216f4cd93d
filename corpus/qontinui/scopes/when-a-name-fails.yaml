section: Control Flow Semantics, Scoping Rules
level: must
rule: >-
  A name that is declared later in this or an enclosing block has an unknown type and fails when it is reached. Any
  other unknown name is a static error.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - name: never-declared
    body: 'if false { ui.log(x) }'
    error: [syntax, static]
    ruling: QONTINUI-R27.unknown-name
    readings: {when-reached: {value: null}}
  - name: never-declared-target
    body: 'if false { x = 1 }'
    error: [syntax, static]
    ruling: QONTINUI-R27.unknown-name
    readings: {when-reached: {value: null}}
  - name: never-declared-receiver
    body: 'if false { page.log(1) }'
    error: [syntax, static]
    ruling: QONTINUI-R27.unknown-name
    readings: {when-reached: {value: null}}
  - name: block-has-ended
    body: 'if true { integer x = 1 } if false { ui.log(x) }'
    error: [syntax, static]
    ruling: QONTINUI-R27.unknown-name
    readings: {when-reached: {value: null}}
  - name: declared-in-a-later-block
    body: 'ui.log(x); if true { integer x = 1 }'
    error: [syntax, static]
    ruling: QONTINUI-R27.unknown-name
    readings: {when-reached: {error: runtime}}
  - name: declared-in-the-other-branch
    body: 'if true { ui.log(x) } else { integer x = 1 }'
    error: [syntax, static]
    ruling: QONTINUI-R27.unknown-name
    readings: {when-reached: {error: runtime}}
  - name: later-loop-variable
    body: 'ui.log(x); for x in [1] { return }'
    error: [syntax, static]
    ruling: QONTINUI-R27.unknown-name
    readings: {when-reached: {error: runtime}}
  - name: read-too-early
    body: 'ui.log(0); ui.log(x); integer x = 1'
    error: runtime
    calls: 'ui.log(0)'
    ruling: QONTINUI-R27.too-early
    readings: {before-the-run: {error: [syntax, static]}}
  - name: assigned-too-early
    body: 'ui.log(0); x = 2; integer x = 1'
    error: runtime
    calls: 'ui.log(0)'
    ruling: QONTINUI-R27.too-early
    readings: {before-the-run: {error: [syntax, static]}}
  - name: receiver-too-early
    body: 'page.log(1); object page = null'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R27.error
    tolerates: [QONTINUI-R27.too-early]
  - name: too-early-in-a-block
    body: 'if true { ui.log(x) } integer x = 1'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R27.error
    tolerates: [QONTINUI-R27.too-early]
  - name: too-early-in-a-loop
    body: 'for e in [1] { ui.log(x); integer x = 1 }'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R27.error
    tolerates: [QONTINUI-R27.too-early]
  - name: too-early-but-not-reached
    body: 'if false { ui.log(x) } integer x = 1'
    value: null
    ruling: QONTINUI-R27.too-early
    readings: {before-the-run: {error: [syntax, static]}}
  - name: too-early-has-no-type
    body: 'if false { string s = x; x = true } integer x = 1'
    one_of: [{value: null}, {error: [syntax, static]}]
    tolerates: [QONTINUI-R27.too-early]
  - name: its-own-initial-value
    body: 'integer x = x'
    error: [syntax, static, runtime]
    ruling: QONTINUI-R27.error
    tolerates: [QONTINUI-R27.too-early]
  - name: outer-until-declared
    body: 'integer x = 1; if true { ui.log(x); integer x = 2; ui.log(x) }'
    value: null
    calls: 'ui.log(1); ui.log(2)'
    ruling: QONTINUI-R28.start
    readings: {earlier: {error: [syntax, static, runtime]}}
  - name: outer-assigned-until-declared
    returns: integer
    body: 'integer x = 1; if true { x = 5; string x = "a" } return x'
    value: 5
    ruling: QONTINUI-R28.start
    readings: {earlier: {error: [syntax, static, runtime]}}
  - name: host-until-declared
    returns: integer
    body: 'ui.log(1); integer ui = 2; return ui'
    value: 2
    calls: 'ui.log(1)'
    ruling: QONTINUI-R28.start
    readings: {earlier: {error: [syntax, static, runtime]}}
  - name: outer-again-each-iteration
    body: 'integer x = 1; for e in [1, 2] { ui.log(x); integer x = 2 }'
    one_of: [{value: null, calls: 'ui.log(1); ui.log(1)'}, {error: [syntax, static, runtime]}]
    tolerates: [QONTINUI-R28.start]
    note: one scope for all iterations
  - name: too-early-in-a-block-not-reached
    body: 'if false { if true { ui.log(x) } } integer x = 1'
    value: null
    premises: [QONTINUI-R27.too-early]
  - name: too-early-of-its-own-type
    body: 'if false { integer y = x } integer x = 1'
    value: null
    premises: [QONTINUI-R27.too-early]
