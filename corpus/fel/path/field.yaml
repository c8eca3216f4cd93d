section: Grammar 6 Path Expressions
level: must
rule: A field reference is a dollar, perhaps a name, and any number of steps and subscripts.
cases:
  - {name: dollar-alone, source: '$', accepted: true}
  - {name: dollar-before-an-operator, source: '$>0', accepted: true}
  - {name: dollar-before-in, source: '$ in [1]', accepted: true}
  - {name: dollar-before-and, source: '$ and $', accepted: true}
  - {name: one-step, source: '$a.b', accepted: true}
  - {name: many-steps, source: '$a.b.c.d', accepted: true}
  - {name: index-then-step, source: '$a[1].b', accepted: true}
  - {name: wildcard-then-step, source: '$a[*].b', accepted: true}
  - {name: two-subscripts, source: '$a[1][2]', accepted: true}
  - {name: chained, source: '$a[1].b[*].c[*]', accepted: true}
  - {name: blanks-in-an-index, source: '$a[ 1 ]', accepted: true}
  - {name: blanks-in-a-wildcard, source: '$a[ * ]', accepted: true}
  - {name: comments-in-an-index, source: '$a[/*a*/1/*b*/]', accepted: true}
  - {name: comments-in-a-wildcard, source: '$a[/*a*/*/*b*/]', accepted: true}
  - {name: dollar-then-step, source: '$.a', accepted: true, ruling: FEL-R14}
  - {name: dollar-then-index, source: '$[1]', accepted: true, ruling: FEL-R14}
  - {name: dollar-then-wildcard, source: '$[*].a', accepted: true, ruling: FEL-R14}
  - {name: two-dollars, source: '$$a', accepted: false}
  - {name: trailing-dot, source: '$a.', accepted: false}
  - {name: two-dots, source: '$a..b', accepted: false}
  - {name: dot-then-subscript, source: '$a.[1]', accepted: false}
  - {name: dot-then-star, source: '$a.*', accepted: false}
  - {name: dot-then-string, source: "$a.'b'", accepted: false}
  - {name: dot-then-dollar, source: '$a.$b', accepted: false}
  - {name: name-after-a-subscript, source: '$a[1]b', accepted: false}
  - {name: braces, source: '${a}', accepted: false}
