section: Statement Types, Assignment Statement
level: must
rule: An assignment evaluates its value and stores it in a variable of this or an enclosing scope.
defaults:
  returns: integer
cases:
  - {name: replaces, body: 'integer x = 1; x = 2; return x', value: 2}
  - {name: first-value, returns: string, body: 'string x; x = "a"; return x', value: a}
  - {name: falsy-value, returns: boolean, body: 'boolean x = true; x = false; return x', value: false}
  - {name: reads-the-old-value, body: 'integer x = 3; x = x * x; x = x + 1; return x', value: 10}
  - {name: copies, body: 'integer x = 1; integer y = x; x = 2; return y', value: 1}
  - {name: leaves-others, returns: double, body: 'double x = 1.5; double y = 2.5; y = 3.5; return x', value: 1.5}
  - name: from-then
    body: 'integer x = 1; if true { x = 2 } return x'
    value: 2
    note: writing into the innermost scope
  - {name: from-else, body: 'integer x = 1; if false { x = 2 } else { x = 3 } return x', value: 3}
  - {name: from-three-blocks-down, body: 'integer x = 1; if true { if true { if true { x = 2 } } } return x', value: 2}
  - name: in-both-branches
    body: 'integer x; if false { x = 2 } else { x = 3 } return x'
    value: 3
    note: an assignment in a branch that does not count as the first value
  - name: evaluated-once
    body: 'integer x; x = ui.two(); return x * x'
    input: {objects: {ui: {two: 2}}}
    value: 4
    calls: 'ui.two()'
  - name: over-a-falsy-outer-value
    body: 'integer x = 0; if true { x = 2 } return x'
    value: 2
    note: finding the variable's scope by the truth of its value
  - name: null-over-an-object
    returns: object
    parameters: object o
    body: 'object x = o; x = null; return x'
    arguments: [{k: 1}]
    value: null
  - name: over-null
    returns: object
    parameters: object o
    body: 'object x = null; if true { x = o } return x'
    arguments: [{k: 1}]
    value: {k: 1}
  - name: outer-without-a-value
    body: 'integer x; if true { x = 2 } else { x = 3 } if true { x = x + 1 } return x'
    value: 3
  - {name: copy-of-an-array, returns: array, body: 'array x = [1]; array y = x; x = [2]; return y', value: [1]}
