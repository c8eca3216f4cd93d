section: Statement Types, Return Statement
level: must
rule: A `return` ends its function at once, from any depth, with its value.
defaults:
  input: {objects: {ui: {log: null, one: 1}}}
cases:
  - {name: from-then, returns: integer, body: 'if true { return 1 } ui.log(0); return 2', value: 1, calls: []}
  - name: from-else
    returns: integer
    body: 'if false { ui.log(0) } else { return 1 } ui.log(0); return 2'
    value: 1
    calls: []
  - {name: not-reached, returns: integer, body: 'if false { return 1 } return 2', value: 2}
  - name: from-a-loop
    returns: integer
    parameters: array xs
    body: 'for x in xs { ui.log(x); if x == 2 { return x } } return 0'
    arguments: [[1, 2, 3]]
    value: 2
    calls: 'ui.log(1); ui.log(2)'
  - name: from-two-loops
    returns: integer
    parameters: array xs
    body: 'for x in xs { for y in xs { ui.log(y); return 5 } ui.log(0) } return 0'
    arguments: [[1, 2]]
    value: 5
    calls: 'ui.log(1)'
  - name: false-from-a-block
    returns: boolean
    body: 'if true { return false } return true'
    value: false
    note: taking a falsy result for no return
  - name: zero-from-a-loop
    returns: integer
    parameters: array xs
    body: 'for x in xs { return 0 } return 1'
    arguments: [[1]]
    value: 0
  - name: void-from-a-block
    body: 'ui.log(1); if true { return } ui.log(2)'
    value: null
    calls: 'ui.log(1)'
    note: taking a null result for no return
  - name: void-from-a-loop
    parameters: array xs
    body: 'for x in xs { ui.log(x); return } ui.log(0)'
    arguments: [[1, 2]]
    value: null
    calls: 'ui.log(1)'
  - {name: local-of-the-block, returns: integer, body: 'if true { integer x = 4; return x } return 0', value: 4}
  - name: void-ends-by-itself
    body: 'ui.one()'
    value: null
    calls: 'ui.one()'
    note: giving the value of the last statement
  - name: null-from-a-block
    returns: object
    parameters: object o
    body: 'if true { return null } return o'
    arguments: [{k: 1}]
    value: null
  - name: empty-string-from-else
    returns: string
    body: 'if false { ui.log(0) } else { return "" } return "a"'
    value: ''
  - name: from-else-in-a-loop
    returns: integer
    body: 'for x in [1, 2, 3] { if x == 1 { ui.log(x) } else { return x } ui.log(0) } return 9'
    value: 2
    calls: 'ui.log(1); ui.log(0)'
  - name: value-is-evaluated-once
    returns: integer
    body: 'if true { return ui.one() } return 0'
    value: 1
    calls: 'ui.one()'
