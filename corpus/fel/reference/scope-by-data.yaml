section: Grammar 6.2 Path Resolution Rules
level: must
rule: >-
  The innermost row that holds the first key decides a path, and a declared path may be named from any enclosing scope
  or in part.
ruling: FEL-R34.nearest
defaults:
  diagnostics: false
cases:
  - name: row-lacks-the-key
    source: '$qty'
    input: {data: {qty: 100, rows: [{qty: 1}, {}]}, repeat: [{path: rows, index: 2}]}
    value: 100
    ruling: FEL-R34.absent-in-the-row
    readings: {sibling: {value: null, diagnostics: false}}
  - name: row-holds-null
    source: '$qty'
    input: {data: {qty: 100, rows: [{qty: null}]}, repeat: [{path: rows, index: 1}]}
    value: null
  - name: only-the-first-key-decides
    source: '$g.b'
    input: {data: {g: {b: 1}, rows: [{g: {a: 2}}]}, repeat: [{path: rows, index: 1}]}
    value: null
  - {name: leading-part, source: '$g', input: {data: {g: {a: 1}}, fields: [g.a]}, value: {a: 1}}
  - {name: leading-part-is-whole-keys, source: '$gr', input: {fields: [group.a]}, error: static}
  - {name: past-a-declared-field, source: '$g.a.b', input: {fields: [g.a]}, error: static}
