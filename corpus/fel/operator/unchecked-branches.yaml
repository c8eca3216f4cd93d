section: Semantics 3.3 Operators
level: must
rule: What a conditional or a coalescing does not need cannot become its result. We neither evaluate nor check it.
ruling: FEL-R24.types
defaults:
  diagnostics: false
  readings: {checked: {one_of: [{value: null, diagnostics: true}, {error: static}]}}
  in_edition: {'2026-05': {readings: {}}}
cases:
  - {name: coalescing-types-differ, source: "1 ?? 'a'", value: 1}
  - name: coalescing-is-lazy
    source: '1 ?? 1 / 0'
    value: 1
    ruling: FEL-R24.lazy
    readings: {eager: {one_of: [{value: 1, diagnostics: true}, {value: null, diagnostics: true}]}}
    in_edition: {'2026-05': {value: 1, ruling: []}}
  - {name: if-types-differ, source: "if(true, 1, 'a')", value: 1}
  - {name: if-types-differ-else, source: "if(false, 1, 'a')", value: 'a'}
  - {name: coalesce-types-differ, source: "coalesce(null, 1, 'a')", value: 1}
  - name: coalesce-is-lazy
    source: 'coalesce(1, 1 / 0)'
    value: 1
    ruling: FEL-R24.lazy
    readings: {eager: {one_of: [{value: 1, diagnostics: true}, {value: null, diagnostics: true}]}}
