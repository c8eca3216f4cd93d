section: Term Positions
level: must
ruling: FLOWSPEC-R25.subterms
rule: >-
  `position` takes one term.
cases:
  - {name: of-a-variable, module: 'functions place(t: term) = position(t)', accepted: true}
  - name: of-a-call
    module: 'functions same(t: term) = t  place(t: term) = position(same(t))'
    accepted: true
    level: open
    ruling: FLOWSPEC-R25.argument
    readings: {refused: {accepted: false}}
  - {name: unclosed, expr: 'position(x', accepted: false}
  - {name: without-brackets, expr: 'position x', accepted: false}
  - {name: of-nothing, expr: 'position()', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.argument-count]}
  - {name: of-two, expr: 'match A() with | x => position(x, x)', error: [syntax, static, runtime], tolerates: [FLOWSPEC-R14.argument-count]}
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
