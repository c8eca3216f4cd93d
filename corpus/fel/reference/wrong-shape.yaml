section: Grammar 6.2 Path Resolution Rules
level: must
rule: A key of null, or a missing one, is null. So is any step that does not fit the data, perhaps with a diagnostic.
ruling: FEL-R32.key-of-a-scalar
defaults:
  input: {data: {num: 5, text: abc, flag: true, rows: [{v: 1}, null], g: {a: 1}, nil: null}}
  readings: {silent: {value: null, diagnostics: false}}
  in_edition: {'2026-05': {diagnostics: false, readings: {}}}
cases:
  - name: missing-key-of-a-literal
    source: '{a: 1}.b'
    value: null
    ruling: FEL-R32.absent
    readings: {}
    in_edition: {'2026-05': {value: null}}
  - name: step-on-null
    source: 'null.a'
    value: null
    diagnostics: false
    ruling: FEL-R32.absent
    readings: {}
    in_edition: {'2026-05': {value: null}}
  - name: steps-on-a-null-field
    source: '$nil.a.b'
    value: null
    diagnostics: false
    ruling: FEL-R32.absent
    readings: {}
    in_edition: {'2026-05': {value: null}}
  - name: index-on-null
    source: '$nil[1]'
    value: null
    diagnostics: false
    ruling: FEL-R32.subscript-of-null
    readings: {no-rows: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: null, readings: {no-rows: {value: null, diagnostics: true}}}}
  - name: index-zero-on-null
    source: '$nil[0]'
    value: null
    diagnostics: false
    ruling: FEL-R32.subscript-of-null
    readings: {no-rows: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: null, readings: {no-rows: {value: null, diagnostics: true}}}}
  - name: wildcard-on-null
    source: '$nil[*].v'
    value: null
    diagnostics: false
    ruling: FEL-R32.subscript-of-null
    readings: {no-rows: {value: [], diagnostics: false}}
    in_edition: {'2026-05': {value: null, readings: {no-rows: {value: [], diagnostics: false}}}}
  - name: null-row
    source: '$rows[*].v'
    value: [1, null]
    diagnostics: false
    ruling: FEL-R32.absent
    readings: {}
    in_edition: {'2026-05': {value: [1, null]}}
  - name: key-of-a-number
    source: '$num.a'
    value: null
    diagnostics: true
    in_edition: {'2026-05': {value: null, readings: {diagnosed: {value: null, diagnostics: true}}}}
  - name: key-of-a-string
    source: '$text.length'
    value: null
    diagnostics: true
    note: The host's own property showed through.
    in_edition: {'2026-05': {value: null, readings: {diagnosed: {value: null, diagnostics: true}}}}
  - name: key-of-a-boolean
    source: '$flag.a'
    value: null
    diagnostics: true
    in_edition: {'2026-05': {value: null, readings: {diagnosed: {value: null, diagnostics: true}}}}
  - name: key-of-a-date
    source: '$due.year'
    input: {data: {due: {$date: '2031-04-17'}}}
    value: null
    diagnostics: true
    in_edition: {'2026-05': {value: null, readings: {diagnosed: {value: null, diagnostics: true}}}}
  - name: key-of-an-array
    source: '$rows.v'
    value: null
    diagnostics: true
    ruling: FEL-R32.key-of-an-array
    readings: {other-report: {value: null, diagnostics: false}, projects: {value: [1, null], diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        readings: {other-report: {value: null, diagnostics: true}, projects: {value: [1, null], diagnostics: false}}
  - name: length-of-an-array
    source: '[1].length'
    value: null
    diagnostics: true
    ruling: FEL-R32.key-of-an-array
    readings: {other-report: {value: null, diagnostics: false}, projects: {value: [null]}}
    in_edition:
      '2026-05': {value: null, readings: {other-report: {value: null, diagnostics: true}, projects: {value: [null]}}}
  - name: point-then-exponent
    source: '1.e3'
    value: null
    diagnostics: true
    in_edition: {'2026-05': {value: null, readings: {diagnosed: {value: null, diagnostics: true}}}}
  - name: index-of-a-number
    source: '$num[1]'
    value: null
    diagnostics: true
    ruling: FEL-R32.subscript-of-another
    in_edition: {'2026-05': {value: null, diagnostics: true, readings: {silent: {value: null, diagnostics: false}}}}
  - name: index-of-a-string
    source: '$text[1]'
    value: null
    diagnostics: true
    ruling: FEL-R32.subscript-of-another
    in_edition: {'2026-05': {value: null, diagnostics: true, readings: {silent: {value: null, diagnostics: false}}}}
  - name: index-of-an-object
    source: '$g[1]'
    value: null
    diagnostics: true
    ruling: FEL-R32.subscript-of-another
    in_edition: {'2026-05': {value: null, diagnostics: true, readings: {silent: {value: null, diagnostics: false}}}}
  - name: wildcard-of-a-number
    source: '$num[*]'
    value: null
    diagnostics: true
    ruling: FEL-R32.subscript-of-another
    in_edition: {'2026-05': {value: null, diagnostics: true, readings: {silent: {value: null, diagnostics: false}}}}
  - name: wildcard-of-an-object
    source: '$g[*]'
    value: null
    diagnostics: true
    ruling: FEL-R32.subscript-of-another
    in_edition: {'2026-05': {value: null, diagnostics: true, readings: {silent: {value: null, diagnostics: false}}}}
