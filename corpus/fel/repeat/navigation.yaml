section: Semantics 3.5.9 Repeat Navigation Functions
level: must
rule: prev and next give the neighbouring rows, or null at an end, and parent gives the enclosing row or the root.
defaults:
  input: {data: {total: 60, rows: [{v: 10}, {v: 20}, {v: 30}, {v: 40}, {v: 50}]}, repeat: [{path: rows, index: 3}]}
  diagnostics: false
cases:
  - {name: prev, source: 'prev()', value: {v: 20}}
  - {name: next, source: 'next()', value: {v: 40}}
  - {name: running-total, source: 'prev().v + @current.v', value: 50}
  - {name: next-step, source: 'next().v', value: 40}
  - {name: parent-is-the-root, source: 'parent().total', value: 60}
  - {name: parent-holds-the-rows, source: 'parent().rows[1].v', value: 10}
  - name: prev-of-the-first
    source: 'prev()'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 1}]}
    value: null
    note: Python's index -1 is the last row.
  - name: next-of-the-first
    source: 'next().v'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 1}]}
    value: 2
  - name: prev-of-the-last
    source: 'prev().v'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 2}]}
    value: 1
  - name: next-of-the-last
    source: 'next()'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 2}]}
    value: null
  - name: nested
    source: '[prev().v, next().v, parent().v]'
    input:
      data: {v: 99, a: [{v: 10}, {v: 20, b: [{v: 1}, {v: 2}, {v: 3}]}, {v: 30}]}
      repeat: [{path: a, index: 2}, {path: b, index: 2}]
    value: [1, 3, 20]
  - name: prev-stays-in-its-repeat
    source: 'prev()'
    input: {data: {a: [{b: [{v: 1}]}, {b: [{v: 2}]}]}, repeat: [{path: a, index: 2}, {path: b, index: 1}]}
    value: null
  - name: parent-three-deep
    source: 'parent().v'
    input:
      data: {a: [{v: 1, b: [{v: 2, c: [{v: 3}]}]}]}
      repeat: [{path: a, index: 1}, {path: b, index: 1}, {path: c, index: 1}]
    value: 2
  - name: empty-rows
    source: '[prev(), @current, next()]'
    input: {data: {rows: [{}, {}, {}]}, repeat: [{path: rows, index: 2}]}
    value: [{}, {}, {}]
    note: Python's empty dict is false.
