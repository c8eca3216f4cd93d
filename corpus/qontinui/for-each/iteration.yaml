section: Statement Types, ForEach Statement
level: must
rule: A `forEach` runs its statements once for each element, in order, with the element in its variable.
defaults:
  parameters: array xs
  input: {objects: {ui: {log: null, list: [1, 2]}}}
cases:
  - {name: none, body: 'for x in xs { ui.log(x) } ui.log("end")', arguments: [[]], value: null, calls: 'ui.log("end")'}
  - {name: one, body: 'for x in xs { ui.log(x) }', arguments: [[5]], value: null, calls: 'ui.log(5)'}
  - name: in-order
    body: 'for x in xs { ui.log(x) }'
    arguments: [[3, 1, 3, 2]]
    value: null
    calls: 'ui.log(3); ui.log(1); ui.log(3); ui.log(2)'
  - name: falsy-elements
    body: 'for x in xs { ui.log(x) }'
    arguments: [[false, false]]
    value: null
    calls: 'ui.log(false); ui.log(false)'
  - name: whole-body-each-time
    body: 'for x in xs { ui.log(x); ui.log(0) }'
    arguments: [[a, b]]
    value: null
    calls: 'ui.log("a"); ui.log(0); ui.log("b"); ui.log(0)'
  - name: accumulates
    returns: integer
    body: 'integer n = 0; for x in xs { n = (n * 10) + x } return n'
    arguments: [[1, 2, 3]]
    value: 123
  - name: filters
    body: 'for x in xs { if x > 1 { ui.log(x) } }'
    arguments: [[2, 1, 3]]
    value: null
    calls: 'ui.log(2); ui.log(3)'
  - name: nested-over-one-array
    body: 'for x in xs { for y in xs { ui.log(x, y) } }'
    arguments: [[1, 2]]
    value: null
    calls: 'ui.log(1, 1); ui.log(1, 2); ui.log(2, 1); ui.log(2, 2)'
  - name: rows
    body: 'for row in xs { for x in row { ui.log(x) } }'
    arguments: [[[1, 2], [], [3]]]
    value: null
    calls: 'ui.log(1); ui.log(2); ui.log(3)'
  - name: twice
    body: 'for x in xs { ui.log(x) } for x in xs { ui.log(x) }'
    arguments: [[1]]
    value: null
    calls: 'ui.log(1); ui.log(1)'
  - name: host-collection
    body: 'for x in ui.list() { ui.log(x) }'
    arguments: [[]]
    value: null
    calls: 'ui.list(); ui.log(1); ui.log(2)'
