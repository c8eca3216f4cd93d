section: Semantics 3.2.2 Repeat References
level: must
rule: A subscript picks a row, counting from 1, and a star gives that field of every row, in order.
defaults:
  input:
    data: {rows: [{v: 10, g: {w: 1}}, {v: 20, g: {w: 2}}, {v: 30, g: {w: 3}}], one: [{v: 5}], none: [], tags: [x, z]}
  diagnostics: false
cases:
  - {name: first, source: '$rows[1].v', value: 10}
  - {name: middle, source: '$rows[2].v', value: 20}
  - {name: last, source: '$rows[3].v', value: 30}
  - {name: whole-row, source: '$one[1]', value: {v: 5}}
  - {name: scalar-element, source: '$tags[2]', value: 'z'}
  - {name: leading-zeros, source: '$rows[002].v', value: 20, ruling: FEL-R8}
  - {name: leading-zero-is-not-octal, source: '[1, 2, 3, 4, 5, 6, 7, 8, 9, 10][010]', value: 10, ruling: FEL-R8}
  - {name: wildcard, source: '$rows[*].v', value: [10, 20, 30]}
  - {name: wildcard-two-steps, source: '$rows[*].g.w', value: [1, 2, 3]}
  - {name: wildcard-of-one-row, source: '$one[*].v', value: [5], note: A single result was unwrapped.}
  - {name: wildcard-of-no-rows, source: '$none[*].v', value: []}
  - {name: wildcard-alone, source: '$tags[*]', value: ['x', 'z']}
  - {name: wildcard-of-rows, source: '$one[*]', value: [{v: 5}]}
  - {name: wildcard-on-a-literal, source: '[{v: 1}, {v: 2}][*].v', value: [1, 2]}
  - name: wildcard-keeps-zero
    source: '$rows[*].v'
    input: {data: {rows: [{v: 0}, {v: 1}]}}
    value: [0, 1]
    note: Truthiness.
  - {name: false-element, source: '[false][1]', value: false}
  - name: last-of-many
    sizes: [33, 65, 256, 1001]
    source: '$rows[#{n}].v'
    input: {data: {rows: [{$each: {v: '#{i}'}}]}}
    value: '#{n}'
