section: Term Positions
level: must
rule: >-
  `position` takes one term.
cases:
  - {name: of-a-variable, expr: 'position(x)', accepted: true}
  - {name: of-a-call, expr: 'position(f(x))', accepted: true}
  - {name: unclosed, expr: 'position(x', accepted: false}
  - {name: without-brackets, expr: 'position x', accepted: false}
  - {name: of-nothing, expr: 'position()', accepted: false, level: open, ruling: FLOWSPEC-R2}
  - {name: of-two, expr: 'position(x, x)', accepted: false, level: open, ruling: FLOWSPEC-R2}
  - {name: of-a-literal, expr: 'position("s")', error: runtime, level: open, ruling: FLOWSPEC-R25}
  - {name: of-a-set, expr: 'position({})', error: runtime, level: open, ruling: FLOWSPEC-R25}
