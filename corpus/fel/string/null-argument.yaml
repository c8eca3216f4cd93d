section: Semantics 3.5.2 String Functions
level: must
rule: Null in any argument of a string function makes the result null, and is no error; length is an exception.
in_edition:
  '2026-05':
    ruling: FEL-R54.null-argument
defaults:
  diagnostics: false
cases:
  - name: upper-first
    source: 'upper(null)'
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: '', diagnostics: false}}}}
  - name: lower-first
    source: 'lower(null)'
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: '', diagnostics: false}}}}
  - name: trim-first
    source: 'trim(null)'
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: '', diagnostics: false}}}}
  - name: contains-first
    source: "contains(null, '1')"
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: false, diagnostics: false}}}}
  - {name: contains-second, source: "contains('1', null)", value: null, in_edition: {'2026-05': {ruling: []}}}
  - name: starts-with-first
    source: "startsWith(null, '1')"
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: false, diagnostics: false}}}}
  - {name: starts-with-second, source: "startsWith('1', null)", value: null, in_edition: {'2026-05': {ruling: []}}}
  - name: ends-with-first
    source: "endsWith(null, '1')"
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: false, diagnostics: false}}}}
  - {name: ends-with-second, source: "endsWith('1', null)", value: null, in_edition: {'2026-05': {ruling: []}}}
  - name: matches-first
    source: "matches(null, '1')"
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: false, diagnostics: false}}}}
  - {name: matches-second, source: "matches('1', null)", value: null, in_edition: {'2026-05': {ruling: []}}}
  - name: substring-first
    source: 'substring(null, 1, 1)'
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: '', diagnostics: false}}}}
  - {name: substring-second, source: "substring('123', null, 1)", value: null, in_edition: {'2026-05': {ruling: []}}}
  - name: substring-third
    source: "substring('123', 1, null)"
    value: null
    ruling: FEL-R37.optional
    readings: {omitted: {value: '123', diagnostics: false}}
  - name: replace-first
    source: "replace(null, '1', '2')"
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: '', diagnostics: false}}}}
  - {name: replace-second, source: "replace('1', null, '2')", value: null, in_edition: {'2026-05': {ruling: []}}}
  - {name: replace-third, source: "replace('1', '1', null)", value: null, in_edition: {'2026-05': {ruling: []}}}
  - name: format-first
    source: "format(null, 'b')"
    value: null
    in_edition: {'2026-05': {value: null, readings: {catalog: {value: '', diagnostics: false}}}}
