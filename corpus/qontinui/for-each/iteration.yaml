section: Statement Types, ForEach Statement
level: must
rule: A `forEach` runs its statements once for each element, in order, with the element in its variable.
defaults:
  parameters: array xs
  input: {objects: {ui: {log: null, list: [1, 2]}}}
  value: null
cases:
  - {name: none, body: 'for x in xs { ui.log(x) } ui.log("end")', arguments: [[]], calls: 'ui.log("end")'}
  - {name: one, body: 'for x in xs { ui.log(x) }', arguments: [[5]], calls: 'ui.log(5)'}
  - name: in-order
    body: 'for x in xs { ui.log(x) }'
    arguments: [[3, 1, 3, 2]]
    calls: 'ui.log(3); ui.log(1); ui.log(3); ui.log(2)'
  - name: falsy-elements
    body: 'for x in xs { ui.log(x) }'
    arguments: [[false, false]]
    calls: 'ui.log(false); ui.log(false)'
  - name: whole-body-each-time
    body: 'for x in xs { ui.log(x); ui.log(0) }'
    arguments: [[a, b]]
    calls: 'ui.log("a"); ui.log(0); ui.log("b"); ui.log(0)'
  - name: accumulates
    returns: integer
    body: 'integer n = 0; for x in xs { n = (n * 10) + x } return n'
    arguments: [[1, 2, 3]]
    value: 123
  - name: filters
    body: 'for x in xs { if x > 1 { ui.log(x) } }'
    arguments: [[2, 1, 3]]
    calls: 'ui.log(2); ui.log(3)'
  - name: nested-over-one-array
    body: 'for x in xs { for y in xs { ui.log(x, y) } }'
    arguments: [[1, 2]]
    calls: 'ui.log(1, 1); ui.log(1, 2); ui.log(2, 1); ui.log(2, 2)'
  - name: rows
    body: 'for row in xs { for x in row { ui.log(x) } }'
    arguments: [[[1, 2], [], [3]]]
    calls: 'ui.log(1); ui.log(2); ui.log(3)'
  - name: twice
    body: 'for x in xs { ui.log(x) } for x in xs { ui.log(x) }'
    arguments: [[1]]
    calls: 'ui.log(1); ui.log(1)'
  - name: host-collection
    body: 'for x in ui.list() { ui.log(x) }'
    arguments: [[]]
    calls: 'ui.list(); ui.log(1); ui.log(2)'
  - name: null-elements
    body: 'for x in xs { ui.log(x) }'
    arguments: [[null, null]]
    calls: 'ui.log(null); ui.log(null)'
  - name: rows-are-not-flattened
    body: 'for x in xs { ui.log(x) }'
    arguments: [[[1, 2], []]]
    calls: 'ui.log([1, 2]); ui.log([])'
  - name: leaves-the-array
    returns: array
    body: 'for x in xs { ui.log(x) } return xs'
    arguments: [[2, 1]]
    value: [2, 1]
  - name: literal-in-a-loop
    body: 'for x in xs { for y in [3, 4] { ui.log(y) } }'
    arguments: [[1, 2]]
    calls: 'ui.log(3); ui.log(4); ui.log(3); ui.log(4)'
  - name: doubles-stay-doubles
    body: 'for x in xs { ui.log(x) }'
    arguments: [[1.0, 2.5]]
    calls: 'ui.log(1.0); ui.log(2.5)'
