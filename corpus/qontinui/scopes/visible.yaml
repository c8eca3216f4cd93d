section: Control Flow Semantics, Scoping Rules
level: must
ruling: QONTINUI-R28.hiding
rule: A block sees the variables and parameters around it, and may hide one with a variable of its own until it ends.
defaults:
  input: {objects: {ui: {log: null}}}
cases:
  - {name: outer-in-then, returns: integer, body: 'integer x = 4; if true { return x } return 0', value: 4}
  - {name: outer-in-else, returns: integer, body: 'integer x = 4; if false { return 0 } else { return x }', value: 4}
  - name: every-level
    returns: integer
    parameters: integer n
    body: 'integer a = 1; if true { integer b = 20; if true { return (a + b) + n } } return 0'
    arguments: [300]
    value: 321
  - name: hidden-in-then
    returns: integer
    body: 'integer x = 1; if true { integer x = 2; ui.log(x) } return x'
    value: 1
    calls: 'ui.log(2)'
  - name: hidden-in-else
    returns: integer
    body: 'integer x = 1; if false { return 0 } else { integer x = 2; ui.log(x) } return x'
    value: 1
    calls: 'ui.log(2)'
  - name: hidden-in-a-loop
    returns: integer
    parameters: array xs
    body: 'integer x = 1; for e in xs { integer x = 2; ui.log(x) } return x'
    arguments: [[0]]
    value: 1
    calls: 'ui.log(2)'
  - name: hidden-by-another-type
    returns: integer
    body: 'integer x = 1; if true { string x = "a"; ui.log(x) } return x + 1'
    value: 2
    calls: 'ui.log("a")'
  - name: hidden-by-a-loop-variable
    returns: integer
    parameters: array xs
    body: 'integer x = 1; for x in xs { ui.log(x) } return x'
    arguments: [[a]]
    value: 1
    calls: 'ui.log("a")'
  - name: parameter-hidden-in-a-block
    returns: integer
    parameters: integer n
    body: 'if true { integer n = 2; ui.log(n) } return n'
    arguments: [1]
    value: 1
    calls: 'ui.log(2)'
  - name: loop-variable-hidden-in-a-block
    parameters: array xs
    body: 'for x in xs { if true { integer x = 2; ui.log(x) } ui.log(x) }'
    arguments: [[1]]
    value: null
    calls: 'ui.log(2); ui.log(1)'
  - name: loop-variable-hidden-by-another
    parameters: 'array xs, array ys'
    body: 'for x in xs { for x in ys { ui.log(x) } ui.log(x) }'
    arguments: [[1], [2]]
    value: null
    calls: 'ui.log(2); ui.log(1)'
  - name: nearest-wins
    returns: integer
    body: 'integer x = 1; if true { integer x = 2; if true { return x } } return 0'
    value: 2
  - name: assignment-reaches-the-nearest
    returns: integer
    body: 'integer x = 1; if true { integer x = 2; if true { x = 3 } ui.log(x) } return x'
    value: 1
    calls: 'ui.log(3)'
  - name: same-name-in-both-branches
    returns: integer
    body: 'if false { integer x = 1; return x } else { integer x = 2; return x }'
    value: 2
  - name: same-name-in-two-blocks
    returns: string
    body: 'if true { integer x = 1 } if true { string x = "a"; return x } return ""'
    value: a
  - name: same-name-after-a-block
    returns: integer
    body: 'if true { integer x = 1 } integer x = 2; return x'
    value: 2
  - name: same-name-each-iteration
    parameters: array xs
    body: 'for e in xs { integer x = e; ui.log(x) }'
    arguments: [[1, 2]]
    value: null
    calls: 'ui.log(1); ui.log(2)'
  - name: same-name-in-two-functions
    program: 'void f() { string x = "a" }'
    returns: integer
    body: 'integer x = 2; return x'
    value: 2
  - {name: case-tells-names-apart, returns: integer, body: 'integer x = 1; integer X = 2; return x', value: 1}
  - name: hidden-by-falsy-values
    body: >-
      boolean b = true; integer n = 1; string s = "a";
      if true { boolean b = false; integer n = 0; string s = ""; ui.log(b, n, s) }
    value: null
    calls: 'ui.log(false, 0, "")'
    note: a lookup that goes on to the parent when it finds a falsy value
  - name: hidden-by-null
    parameters: 'object o, array xs'
    body: 'for o in xs { ui.log(o) }'
    arguments: [{k: 1}, [null]]
    value: null
    calls: 'ui.log(null)'
    note: a lookup that takes null for not found
  - name: named-like-a-member-of-every-object
    returns: integer
    body: 'integer constructor = 4; return constructor'
    value: 4
    note: a test for duplicates with JavaScript's `in`
  - name: hidden-without-a-value
    returns: integer
    body: 'integer x = 1; if true { integer x; x = 2 } return x'
    value: 1
  - name: parameter-hidden-by-a-loop-variable
    returns: integer
    parameters: integer n
    body: 'for n in [2] { ui.log(n) } return n'
    arguments: [1]
    value: 1
    calls: 'ui.log(2)'
  - name: loop-variable-declared-after-the-loop
    returns: string
    body: 'for x in [1] { ui.log(x) } string x = "a"; return x'
    value: a
  - name: outer-type-in-the-run
    returns: integer
    body: 'integer x = 1; if true { string x = "a" } x = ui.two(); return x'
    input: {objects: {ui: {two: 2}}}
    value: 2
