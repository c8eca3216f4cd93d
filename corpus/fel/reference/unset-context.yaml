section: Grammar 6.1 Reference Forms
level: open
rule: A context that is not set is null, and only @instance takes an argument, which it needs.
ruling: FEL-R35
cases:
  - {name: dollar, source: '$', input: {data: {a: 1}}, value: null, diagnostics: false}
  - name: dollar-falls-back-to-the-row
    source: '$'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 2}]}
    value: {v: 2}
    diagnostics: false
  - name: dollar-falls-back-to-the-innermost-row
    source: '$.v'
    input: {data: {a: [{v: 1, b: [{v: 2}]}]}, repeat: [{path: a, index: 1}, {path: b, index: 1}]}
    value: 2
    diagnostics: false
  - {name: unknown-variable, source: '@nothing', value: null, diagnostics: false}
  - {name: unknown-variable-is-no-field, source: '@a', input: {data: {a: 1}}, value: null, diagnostics: false}
  - {name: source, source: '@source.a', value: null, diagnostics: false}
  - {name: index, source: '@index', value: null, diagnostics: false}
  - {name: count, source: '@count', value: null, diagnostics: false}
  - {name: current, source: '@current', value: null, diagnostics: false}
  - {name: instance-without-a-name, source: '@instance', error: static}
  - {name: instance-without-a-name-in-a-dead-branch, source: 'false and @instance.a', error: static}
  - name: argument-on-a-variable
    source: "@rate('a')"
    input: {variables: {rate: 1}, instances: {a: {}}}
    error: static
  - {name: argument-on-current, source: "@current('a')", input: {instances: {a: {}}}, error: static}
