section: Grammar 4.1 Function Calls
level: must
rule: >-
  A call is a name, then parentheses around any number of expressions with commas between. The parser need not know the
  name.
cases:
  - {name: none, source: 'f()', accepted: true}
  - {name: one, source: 'f(1)', accepted: true}
  - {name: two, source: 'f(1,2)', accepted: true}
  - {name: many, source: 'f(1, 2, 3, 4)', accepted: true}
  - {name: blank-without-arguments, source: 'f( )', accepted: true}
  - {name: comment-without-arguments, source: 'f(/*a*/)', accepted: true}
  - {name: comments, source: 'f(/*a*/1/*b*/,/*c*/2/*d*/)', accepted: true}
  - {name: nested, source: 'f(g(h()), g(1))', accepted: true}
  - name: whole-expressions
    source: 'f(let x = 1 in x, if true then 1 else 2, true ? 1 : 2, 1 in [1])'
    accepted: true
  - {name: arity-is-not-syntax, source: 'abs(1, 2)', accepted: true}
  - {name: trailing-comma, source: 'f(1,)', accepted: false}
  - {name: leading-comma, source: 'f(,1)', accepted: false}
  - {name: comma-alone, source: 'f(,)', accepted: false}
  - {name: two-commas, source: 'f(1,,2)', accepted: false}
  - {name: no-comma, source: 'f(1 2)', accepted: false}
  - {name: semicolon, source: 'f(1; 2)', accepted: false}
  - {name: named-argument, source: 'f(a: 1)', accepted: false}
  - {name: unclosed, source: 'f(1', accepted: false}
  - {name: unclosed-empty, source: 'f(', accepted: false}
