section: Ratified Grammar 6.3 Host-Supplied Context Bindings
edition: '2026-05'
level: must
rule: >-
  With a catalog, a name after an at sign is a value, an object or a function as the catalog says, and any other is an
  evaluation error.
ruling: FEL-R56
defaults:
  input:
    data: {limit: 1, rows: [{limit: 2}, {limit: 3}]}
    bindings:
      limit: {kind: value, value: 5}
      pair: {kind: value, value: {a: 1}}
      list: {kind: value, value: [1]}
      order: {kind: object, value: {g: {v: 7}, lines: [{p: 3}, {p: 4}]}}
      rate: {kind: function, value: 1, results: {NOK: 11.5}}
      user: {kind: function, results: {me: {name: Noor}}}
  diagnostics: false
cases:
  - {name: value, source: '@limit + $limit', features: [], value: 6}
  - {name: object, source: '@order.g', features: [], value: {v: 7}}
  - {name: whole-object, source: '@order', features: [], value: {g: {v: 7}, lines: [{p: 3}, {p: 4}]}}
  - {name: index-counts-from-one, source: '@order.lines[1].p', features: [], value: 3}
  - {name: wildcard, source: '@order.lines[*].p', features: [], value: [3, 4]}
  - {name: missing-key, source: '@order.none', features: [], value: null}
  - {name: index-out-of-bounds, source: '@order.lines[3].p', features: [], value: null, diagnostics: true}
  - {name: call, source: '@rate()', features: [], value: 1}
  - {name: call-with-an-argument, source: "@rate('NOK')", features: [], value: 11.5}
  - {name: step-after-a-call, source: "@user('me').name", features: [], value: Noor}
  - {name: argument-is-not-taken, source: "@rate('JPY')", features: [], value: null, diagnostics: true}
  - {name: argument-is-needed, source: '@user()', features: [], value: null, diagnostics: true}
  - {name: function-without-a-call, source: '@rate', features: [], value: null, diagnostics: true}
  - {name: call-of-a-value, source: '@limit()', features: [], value: null, diagnostics: true}
  - {name: call-of-an-object, source: "@order('g')", features: [], value: null, diagnostics: true}
  - {name: step-on-a-value, source: '@pair.a', features: [], value: null, diagnostics: true}
  - {name: subscript-on-a-value, source: '@list[1]', features: [], value: null, diagnostics: true}
  - {name: unregistered, source: '@other', features: [], value: null, diagnostics: true}
  - {name: unregistered-call, source: '@other()', features: [], value: null, diagnostics: true}
  - {name: case-matters, source: '@Limit', features: [], value: null, diagnostics: true}
  - {name: source-is-not-reserved, source: '@source.a', features: [], value: null, diagnostics: true}
  - {name: evaluation-goes-on, source: '@other ?? 3', features: [], value: 3, diagnostics: true}
  - {name: not-reached, source: 'false and @other', features: [], value: false}
  - {name: apart-from-a-let, source: 'let limit = 9 in @limit', features: [], value: 5}
  - name: empty-catalog
    source: '@limit'
    features: []
    input: {bindings: {}}
    value: null
    diagnostics: true
    note: 'An earlier catalog was kept, or an empty one taken for none.'
  - name: variables-are-not-read
    source: '@limit'
    features: []
    input: {bindings: {}, variables: {limit: 5}}
    value: null
    diagnostics: true
  - name: false-value
    source: '@flag'
    features: []
    input: {bindings: {flag: {kind: value, value: false}}}
    value: false
  - {name: null-value, source: '@nil', features: [], input: {bindings: {nil: {kind: value, value: null}}}, value: null}
  - name: same-in-a-repeat
    source: '@limit'
    features: []
    input: {data: {rows: [{limit: 2}]}, repeat: [{path: rows, index: 1}], bindings: {limit: {kind: value, value: 5}}}
    value: 5
  - name: reserved-names-need-no-entry
    source: "[@index, @count, @current.v, @instance('last').v]"
    features: []
    input: {data: {rows: [{v: 7}, {}]}, repeat: [{path: rows, index: 1}], instances: {last: {v: 9}}, bindings: {}}
    value: [1, 2, 7, 9]
