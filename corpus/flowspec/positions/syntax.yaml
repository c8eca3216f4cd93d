section: Term Positions
level: must
ruling: FLOWSPEC-R25.subterms
rule: >-
  `position` takes one term.
cases:
  - {name: of-a-variable, expr: 'position(x)', accepted: true}
  - name: of-a-call
    expr: 'position(f(x))'
    accepted: true
    level: open
    ruling: FLOWSPEC-R25.argument
    readings: {refused: {accepted: false}}
  - {name: unclosed, expr: 'position(x', accepted: false}
  - {name: without-brackets, expr: 'position x', accepted: false}
  - {name: of-nothing, expr: 'position()', error: [syntax, static, runtime]}
  - {name: of-two, expr: 'match A() with | x => position(x, x)', error: [syntax, static, runtime]}
  - name: of-a-literal
    expr: 'position("s")'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R25.built
    readings: {nothing: {value: null}}
    tolerates: [FLOWSPEC-R25.argument]
  - name: of-a-set
    expr: 'position({})'
    error: [syntax, static, runtime]
    ruling: FLOWSPEC-R25.built
    readings: {nothing: {value: null}}
    tolerates: [FLOWSPEC-R25.argument]
