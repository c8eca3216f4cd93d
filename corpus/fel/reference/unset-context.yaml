section: Grammar 6.1 Reference Forms
level: must
rule: A context that is not set is null or an error, and only @instance takes an argument, which it needs.
ruling: FEL-R35.unset
defaults:
  diagnostics: false
  readings: {error: {one_of: [{value: null, diagnostics: true}, {error: static}]}}
cases:
  - name: dollar
    source: '$'
    input: {data: {a: 1}}
    value: null
    ruling: FEL-R35.dollar
    readings:
      error: {one_of: [{value: null, diagnostics: true}, {error: static}]}
      root: {value: {a: 1}, diagnostics: false}
  - name: dollar-falls-back-to-the-row
    source: '$'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 2}]}
    value: {v: 2}
    ruling: FEL-R35.dollar
    readings:
      always-null: {value: null, diagnostics: false}
      error: {one_of: [{value: null, diagnostics: true}, {error: static}]}
  - name: dollar-falls-back-to-the-innermost-row
    source: '$.v'
    input: {data: {a: [{v: 1, b: [{v: 2}]}]}, repeat: [{path: a, index: 1}, {path: b, index: 1}]}
    value: 2
    ruling: FEL-R35.dollar
    readings:
      always-null: {value: null, diagnostics: false}
      error: {one_of: [{value: null, diagnostics: true}, {error: static}]}
  - {name: unknown-variable, source: '@nothing', value: null}
  - {name: unknown-variable-is-no-field, source: '@a', input: {data: {a: 1}}, value: null}
  - {name: source, source: '@source.a', value: null}
  - {name: index, source: '@index', value: null}
  - {name: count, source: '@count', value: null}
  - {name: current, source: '@current', value: null}
  - name: instance-without-a-name
    source: '@instance'
    error: static
    ruling: FEL-R35.argument
    readings: {evaluation-error: {value: null, diagnostics: true}, ignored: {value: null, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {static-error: {error: static}, ignored: {value: null, diagnostics: false}}
  - name: instance-without-a-name-in-a-dead-branch
    source: 'false and @instance.a'
    error: static
    ruling: FEL-R35.argument
    readings: {evaluation-error: {value: false, diagnostics: false}, ignored: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {value: false, readings: {static-error: {error: static}}}}
  - name: argument-on-a-variable
    source: "@rate('a')"
    input: {variables: {rate: 1}, instances: {a: {}}}
    error: static
    ruling: FEL-R35.argument
    readings:
      evaluation-error: {value: null, diagnostics: true}
      ignored: {one_of: [{value: 1, diagnostics: false}, {value: null, diagnostics: false}]}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings:
          static-error: {error: static}
          ignored: {one_of: [{value: 1, diagnostics: false}, {value: null, diagnostics: false}]}
  - name: argument-on-current
    source: "@current('a')"
    input: {instances: {a: {}}}
    error: static
    ruling: FEL-R35.argument
    readings: {evaluation-error: {value: null, diagnostics: true}, ignored: {value: null, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        diagnostics: true
        readings: {static-error: {error: static}, ignored: {value: null, diagnostics: false}}
  - {name: unknown-in-a-dead-branch, source: 'true or @nothing', value: true, readings: {error: {error: static}}}
  - name: instance-with-empty-parentheses
    source: '@instance()'
    value: null
    diagnostics: true
    ruling: FEL-R35.argument
    readings: {static-error: {error: static}, ignored: {value: null, diagnostics: false}}
    edition: '2026-05'
  - name: call-of-a-variable
    source: '@rate()'
    input: {variables: {rate: 1}}
    value: null
    diagnostics: true
    ruling: FEL-R35.argument
    readings:
      static-error: {error: static}
      ignored: {one_of: [{value: 1, diagnostics: false}, {value: null, diagnostics: false}]}
    edition: '2026-05'
