section: Semantics 3.5.9 Repeat Navigation Functions
level: must
rule: Calling a navigation function with an argument is a definition error.
ruling: FEL-R20
defaults:
  input: {data: {rows: [{v: 1}]}, repeat: [{path: rows, index: 1}]}
cases:
  - {name: prev-too-many, source: 'prev(1)', error: static}
  - {name: next-too-many, source: 'next(1)', error: static}
  - {name: parent-too-many, source: 'parent(1)', error: static}
