section: Semantics 3.8.3 Missing Field References
level: must
rule: A declared field without a value is null, and a field that is not declared is a definition error.
defaults:
  input:
    data: {a: 1, nil: null, stray: 2, g: {}, rows: [{v: 1}, {}, {v: null}]}
    fields: [a, b, nil, g.x, h.x, rows.v]
cases:
  - {name: has-a-value, source: '$a', value: 1, diagnostics: false}
  - {name: absent, source: '$b', value: null, diagnostics: false}
  - {name: explicit-null, source: '$nil', value: null, diagnostics: false}
  - {name: absent-in-a-group, source: '$g.x', value: null, diagnostics: false}
  - {name: absent-group, source: '$h.x', value: null, diagnostics: false}
  - name: absent-in-some-rows
    source: '$rows[*].v'
    value: [1, null, null]
    diagnostics: false
    note: Rows without the field were dropped.
  - {name: absent-in-one-row, source: '$rows[2].v', value: null, diagnostics: false}
  - {name: undeclared, source: '$c', error: static}
  - {name: undeclared-but-in-the-data, source: '$stray', error: static}
  - {name: undeclared-in-another-case, source: '$A', error: static}
  - {name: undeclared-in-a-group, source: '$g.y', error: static}
  - {name: undeclared-group, source: '$k.x', error: static}
  - {name: undeclared-after-a-wildcard, source: '$rows[*].w', error: static}
  - {name: undeclared-after-an-index, source: '$rows[1].w', error: static}
  - {name: group-member-from-the-root, source: '$x', error: static}
  - {name: row-member-from-the-root, source: '$v', error: static}
  - {name: nothing-is-declared, source: '$a', input: {data: {a: 1}, fields: []}, error: static}
  - name: sibling-in-a-row
    source: '$v'
    input: {data: {rows: [{v: 1}]}, fields: [rows.v], repeat: [{path: rows, index: 1}]}
    value: 1
    diagnostics: false
  - name: every-enclosing-scope
    source: '[$a, $b, $c]'
    input:
      data: {a: 1, o: [{b: 2, i: [{c: 3}]}]}
      fields: [a, o.b, o.i.c]
      repeat: [{path: o, index: 1}, {path: i, index: 1}]
    value: [1, 2, 3]
    diagnostics: false
  - name: undeclared-in-a-row
    source: '$w'
    input: {data: {rows: [{v: 1}]}, fields: [rows.v, other.w], repeat: [{path: rows, index: 1}]}
    error: static
  - {name: element-keys-are-no-fields, source: 'countWhere([{k: 1}], $.k = 1)', value: 1, diagnostics: false}
