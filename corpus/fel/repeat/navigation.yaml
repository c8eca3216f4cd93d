section: Semantics 3.5.9 Repeat Navigation Functions
level: must
rule: prev and next give the neighbouring rows, or null at an end, and parent gives the enclosing row or the root.
in_edition:
  '2026-05':
    rule: prev and next give the neighbouring rows, and parent the enclosing row. Each is null where there is none.
defaults:
  input: {data: {total: 60, rows: [{v: 10}, {v: 20}, {v: 30}, {v: 40}, {v: 50}]}, repeat: [{path: rows, index: 3}]}
cases:
  - {name: prev, source: 'prev()', value: {v: 20}, diagnostics: false}
  - {name: next, source: 'next()', value: {v: 40}, diagnostics: false}
  - {name: running-total, source: 'prev().v + @current.v', value: 50, diagnostics: false}
  - {name: next-step, source: 'next().v', value: 40, diagnostics: false}
  - name: parent-is-the-root
    source: 'parent().total'
    value: 60
    diagnostics: false
    in_edition: {'2026-05': {value: null, diagnostics: false}}
  - name: parent-holds-the-rows
    source: 'parent().rows[1].v'
    value: 10
    diagnostics: false
    in_edition: {'2026-05': {value: null, tolerates: [FEL-R32.subscript-of-null]}}
  - name: prev-of-the-first
    source: 'prev()'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 1}]}
    value: null
    diagnostics: false
    note: Python's index -1 is the last row.
  - name: next-of-the-first
    source: 'next().v'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 1}]}
    value: 2
    diagnostics: false
  - name: prev-of-the-last
    source: 'prev().v'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 2}]}
    value: 1
    diagnostics: false
  - name: next-of-the-last
    source: 'next()'
    input: {data: {rows: [{v: 1}, {v: 2}]}, repeat: [{path: rows, index: 2}]}
    value: null
    diagnostics: false
  - name: nested
    source: '[prev().v, next().v, parent().v]'
    input:
      data: {v: 99, a: [{v: 10}, {v: 20, b: [{v: 1}, {v: 2}, {v: 3}]}, {v: 30}]}
      repeat: [{path: a, index: 2}, {path: b, index: 2}]
    value: [1, 3, 20]
    diagnostics: false
  - name: prev-stays-in-its-repeat
    source: 'prev()'
    input: {data: {a: [{b: [{v: 1}]}, {b: [{v: 2}]}]}, repeat: [{path: a, index: 2}, {path: b, index: 1}]}
    value: null
    diagnostics: false
  - name: parent-three-deep
    source: 'parent().v'
    input:
      data: {a: [{v: 1, b: [{v: 2, c: [{v: 3}]}]}]}
      repeat: [{path: a, index: 1}, {path: b, index: 1}, {path: c, index: 1}]
    value: 2
    diagnostics: false
  - name: empty-rows
    source: '[prev(), @current, next()]'
    input: {data: {rows: [{}, {}, {}]}, repeat: [{path: rows, index: 2}]}
    value: [{}, {}, {}]
    diagnostics: false
    note: Python's empty dict is false.
