section: Semantics 3.2.2 Repeat References
level: must
rule: >-
  In a repeat, @current is the row, @index its position from 1, and @count the number of rows; all three speak of the
  innermost repeat.
defaults:
  input: {data: {v: 99, rows: [{v: 10}, {v: 20, g: {w: 7}, xs: [4, 5]}, {v: 30}]}, repeat: [{path: rows, index: 2}]}
  diagnostics: false
cases:
  - {name: current, source: '@current', value: {v: 20, g: {w: 7}, xs: [4, 5]}}
  - {name: current-step, source: '@current.v', value: 20}
  - {name: current-two-steps, source: '@current.g.w', value: 7}
  - {name: current-subscript, source: '@current.xs[2]', value: 5}
  - {name: index, source: '@index', value: 2}
  - {name: count, source: '@count', value: 3}
  - name: first-row
    source: '[@index, @count]'
    input: {data: {rows: [{v: 1}]}, repeat: [{path: rows, index: 1}]}
    value: [1, 1]
  - name: innermost
    source: '[@index, @count, @current.v]'
    input: {data: {a: [{v: 1, b: [{}, {}, {v: 7}, {}]}, {}]}, repeat: [{path: a, index: 1}, {path: b, index: 3}]}
    value: [3, 4, 7]
  - {name: unchanged-in-a-predicate, source: 'countWhere([2, 2, 9], $ = @index)', value: 2}
  - name: far-row
    sizes: 300
    source: '[@index, @count, @current.v, prev().v]'
    input: {data: {rows: [{$each: {v: '#{i}'}}]}, repeat: [{path: rows, index: '#{n}'}]}
    value: ['#{n}', '#{n}', '#{n}', '#{n-1}']
