section: Grammar 6.2 Path Resolution Rules
level: must
rule: A subscript below 1 or above the number of rows is an evaluation error.
defaults:
  input: {data: {rows: [{v: 10}, {v: 20}], none: [], g: {rows: [{v: 1}]}}}
cases:
  - name: zero
    source: '$rows[0].v'
    value: null
    diagnostics: true
    note: 'Index 0 became -1, which Python reads as the last.'
  - {name: zero-without-a-step, source: '$rows[0]', value: null, diagnostics: true}
  - {name: one-past-the-end, source: '$rows[3].v', value: null, diagnostics: true}
  - {name: past-the-end-without-a-step, source: '$rows[3]', value: null, diagnostics: true}
  - {name: no-rows, source: '$none[1]', value: null, diagnostics: true}
  - {name: in-a-group, source: '$g.rows[2].v', value: null, diagnostics: true}
  - {name: wraps-32-bits, source: '$rows[4294967297].v', value: null, diagnostics: true}
  - name: wraps-64-bits
    source: '$rows[18446744073709551617].v'
    one_of: [{value: null, diagnostics: true}, {error: limit}]
  - {name: on-a-literal, source: '[1, 2][3]', value: null, diagnostics: true}
  - {name: zero-on-a-literal, source: '[1, 2][0]', value: null, diagnostics: true}
  - {name: after-parentheses, source: '($rows)[3].v', value: null, diagnostics: true}
  - {name: through-a-binding, source: 'let r = $rows in r[3].v', value: null, diagnostics: true}
  - {name: wraps-8-bits, source: '$rows[257].v', value: null, diagnostics: true}
  - {name: largest-signed, source: '$rows[9223372036854775807].v', value: null, diagnostics: true}
  - name: largest-unsigned
    source: '$rows[18446744073709551615].v'
    one_of: [{value: null, diagnostics: true}, {error: limit}]
  - {name: on-a-variable, source: '@xs[3]', input: {variables: {xs: [1, 2]}}, value: null, diagnostics: true}
