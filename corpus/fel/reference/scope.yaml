section: Grammar 6.2 Path Resolution Rules
level: must
rule: Inside a repeat, a key is read from the current row before any outer scope.
defaults:
  input: {data: {qty: 100, rate: 3, rows: [{qty: 1}, {qty: 2}, {qty: 4}]}, repeat: [{path: rows, index: 2}]}
  diagnostics: false
cases:
  - {name: sibling, source: '$qty', value: 2}
  - {name: root-field, source: '$qty * $rate', value: 6}
  - {name: all-rows-from-inside, source: 'sum($rows[*].qty)', value: 7}
  - {name: another-row-from-inside, source: '$rows[3].qty', value: 4}
  - {name: inside-a-predicate, source: 'countWhere($rows[*].qty, $ >= $qty)', value: 2}
  - name: zero-in-the-row
    source: '$qty'
    input: {data: {qty: 100, rows: [{qty: 0}]}, repeat: [{path: rows, index: 1}]}
    value: 0
    note: Truthiness sent the lookup outwards.
  - name: three-scopes
    source: '[$a, $b, $c]'
    input:
      data: {a: 100, b: 200, c: 300, outer: [{}, {a: 10, b: 20, inner: [{a: 1}]}]}
      repeat: [{path: outer, index: 2}, {path: inner, index: 1}]
    value: [1, 20, 300]
  - name: repeat-inside-a-group
    source: '$qty'
    input: {data: {order: {rows: [{qty: 5}, {qty: 6}]}}, repeat: [{path: order.rows, index: 2}]}
    value: 6
