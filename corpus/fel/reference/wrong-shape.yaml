section: Grammar 6.2 Path Resolution Rules
level: open
rule: >-
  A step on null or to a missing key is null. A key of something that is no object, or a subscript of what is no array,
  is an error.
ruling: FEL-R32
defaults:
  input: {data: {num: 5, text: abc, flag: true, rows: [{v: 1}, null], g: {a: 1}, nil: null}}
  diagnostics: false
cases:
  - {name: missing-key-of-a-literal, source: '{a: 1}.b', value: null}
  - {name: step-on-null, source: 'null.a', value: null}
  - {name: steps-on-a-null-field, source: '$nil.a.b', value: null}
  - {name: index-on-null, source: '$nil[1]', value: null}
  - {name: index-zero-on-null, source: '$nil[0]', value: null}
  - {name: wildcard-on-null, source: '$nil[*].v', value: null}
  - {name: null-row, source: '$rows[*].v', value: [1, null]}
  - {name: key-of-a-number, source: '$num.a', value: null, diagnostics: true}
  - name: key-of-a-string
    source: '$text.length'
    value: null
    diagnostics: true
    note: The host's own property showed through.
  - {name: key-of-a-boolean, source: '$flag.a', value: null, diagnostics: true}
  - {name: key-of-a-date, source: '$due.year', input: {data: {due: {$date: '2031-04-17'}}}, value: null, diagnostics: true}
  - {name: key-of-an-array, source: '$rows.v', value: null, diagnostics: true}
  - {name: length-of-an-array, source: '[1].length', value: null, diagnostics: true}
  - {name: point-then-exponent, source: '1.e3', value: null, diagnostics: true}
  - {name: index-of-a-number, source: '$num[1]', value: null, diagnostics: true}
  - {name: index-of-a-string, source: '$text[1]', value: null, diagnostics: true}
  - {name: index-of-an-object, source: '$g[1]', value: null, diagnostics: true}
  - {name: wildcard-of-a-number, source: '$num[*]', value: null, diagnostics: true}
  - {name: wildcard-of-an-object, source: '$g[*]', value: null, diagnostics: true}
