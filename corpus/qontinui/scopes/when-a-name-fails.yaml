section: Control Flow Semantics, Scoping Rules
level: open
ruling: QONTINUI-R27
rule: >-
  A name that is declared later in this or an enclosing block has an unknown type and fails when it is reached. Any
  other unknown name is a static error.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: never-declared, body: 'if false { ui.log(x) }', error: static}
  - {name: never-declared-target, body: 'if false { x = 1 }', error: static}
  - {name: never-declared-receiver, body: 'if false { page.log(1) }', error: static}
  - {name: block-has-ended, body: 'if true { integer x = 1 } if false { ui.log(x) }', error: static}
  - {name: declared-in-a-later-block, body: 'ui.log(x); if true { integer x = 1 }', error: static}
  - {name: declared-in-the-other-branch, body: 'if true { ui.log(x) } else { integer x = 1 }', error: static}
  - {name: later-loop-variable, body: 'ui.log(x); for x in [1] { return }', error: static}
  - {name: read-too-early, body: 'ui.log(0); ui.log(x); integer x = 1', error: runtime, calls: 'ui.log(0)'}
  - {name: assigned-too-early, body: 'ui.log(0); x = 2; integer x = 1', error: runtime, calls: 'ui.log(0)'}
  - {name: receiver-too-early, body: 'page.log(1); object page = ui', error: runtime}
  - {name: too-early-in-a-block, body: 'if true { ui.log(x) } integer x = 1', error: runtime}
  - {name: too-early-in-a-loop, body: 'for e in [1] { ui.log(x); integer x = 1 }', error: runtime}
  - {name: too-early-but-not-reached, body: 'if false { ui.log(x) } integer x = 1', value: null}
  - {name: too-early-has-no-type, body: 'if false { string s = x; x = true } integer x = 1', value: null}
  - {name: its-own-initial-value, body: 'integer x = x', error: runtime}
  - name: outer-until-declared
    body: 'integer x = 1; if true { ui.log(x); integer x = 2; ui.log(x) }'
    value: null
    calls: 'ui.log(1); ui.log(2)'
  - name: outer-assigned-until-declared
    returns: integer
    body: 'integer x = 1; if true { x = 5; string x = "a" } return x'
    value: 5
  - name: host-until-declared
    returns: integer
    body: 'ui.log(1); integer ui = 2; return ui'
    value: 2
    calls: 'ui.log(1)'
