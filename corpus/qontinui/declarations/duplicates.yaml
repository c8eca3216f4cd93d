section: Statement Types, Variable Declaration Statement
level: must
rule: Two declarations of one name in one scope are an error, found before the run.
defaults:
  error: [syntax, static]
cases:
  - {name: same-type, body: 'integer x = 1; integer x = 2'}
  - {name: other-type, body: 'integer x = 1; string x = "a"'}
  - {name: without-values, body: 'boolean x; boolean x'}
  - {name: apart, body: 'integer x = 1; integer y = 2; if true { y = 3 } integer x = 4'}
  - {name: in-then, body: 'if true { integer x = 1; integer x = 2 }'}
  - {name: in-else, body: 'if false { return } else { integer x = 1; integer x = 2 }'}
  - {name: in-a-loop, parameters: array xs, body: 'for e in xs { integer x = 1; integer x = 2 }', arguments: [[1]]}
  - {name: in-a-branch-not-taken, body: 'if false { integer x = 1; integer x = 2 }'}
  - name: loop-variable
    parameters: array xs
    body: 'for x in xs { integer x = 1 }'
    arguments: [[1]]
    ruling: QONTINUI-R30
  - {name: first-is-falsy, body: 'integer x = 0; integer x = 1', note: testing for the first by the truth of its value}
  - {name: after-an-inner-one, body: 'integer x = 1; if true { integer x = 2 } integer x = 3'}
  - {name: both-hide-an-outer-one, body: 'integer x = 1; if true { integer x = 2; integer x = 3 }'}
