section: Semantics 3.5.2 String Functions
level: must
rule: Only the template's own numbered placeholders are replaced, by what string gives. Other braces are open.
ruling: FEL-R43.other-marks
defaults:
  diagnostics: false
cases:
  - name: no-argument
    source: "format('{1}', 'a')"
    value: '{1}'
    ruling: FEL-R43.no-argument
    readings: {empty-text: {value: '', diagnostics: false}, error: {value: null, diagnostics: true}}
  - name: one-past-the-last
    source: "format('{0}{1}', 'a')"
    value: 'a{1}'
    ruling: FEL-R43.no-argument
    readings: {empty-text: {value: a, diagnostics: false}, error: {value: null, diagnostics: true}}
  - name: huge-number
    source: "format('{99999999999999999999}', 'a')"
    value: '{99999999999999999999}'
    ruling: FEL-R43.no-argument
    readings: {empty-text: {value: '', diagnostics: false}, error: {value: null, diagnostics: true}}
  - {name: argument-is-not-scanned, source: "format('{0}{1}', '{1}', 'b')", value: '{1}b', ruling: FEL-R43.arguments}
  - name: empty-braces
    source: "format('{}', 'a')"
    value: '{}'
    readings: {error: {value: null, diagnostics: true}, more-syntax: {value: a, diagnostics: false}}
  - {name: named, source: "format('{x}', 'a')", value: '{x}', readings: {error: {value: null, diagnostics: true}}}
  - name: signed
    source: "format('{+0}', 'a')"
    value: '{+0}'
    readings: {error: {value: null, diagnostics: true}, more-syntax: {value: a, diagnostics: false}}
  - name: blank-inside
    source: "format('{ 0}', 'a')"
    value: '{ 0}'
    readings: {error: {value: null, diagnostics: true}, more-syntax: {value: a, diagnostics: false}}
  - {name: unclosed, source: "format('{0', 'a')", value: '{0', readings: {error: {value: null, diagnostics: true}}}
  - name: doubled-braces
    source: "format('{{0}}', 'a')"
    value: '{a}'
    readings: {error: {value: null, diagnostics: true}, more-syntax: {value: '{0}', diagnostics: false}}
    note: Python reads doubled braces as an escape.
  - {name: printf, source: "format('%s', 'a')", value: '%s', readings: {more-syntax: {value: a, diagnostics: false}}}
  - {name: trailing-zeros, source: "format('{0}', 2.50)", value: '2.5', ruling: FEL-R43.arguments}
  - name: array
    source: "format('{0}', [1])"
    value: null
    diagnostics: true
    level: open
    ruling: FEL-R44.whole-values
    in_edition: {'2026-05': {value: '[1]'}}
  - name: format-specification
    source: "format('{0:>3}', 'a')"
    value: '{0:>3}'
    readings: {error: {value: null, diagnostics: true}, more-syntax: {value: '  a', diagnostics: false}}
    note: Python's str.format was used.
  - name: leading-zero
    source: "format('{01}', 'a', 'b')"
    value: b
    readings: {more-syntax: {value: '{01}', diagnostics: false}, error: {value: null, diagnostics: true}}
  - name: earlier-placeholder-in-an-argument
    source: "format('{0}{1}', 'a', '{0}')"
    value: 'a{0}'
    ruling: FEL-R43.arguments
  - name: number-wraps-32-bits
    source: "format('{4294967296}', 'a')"
    value: '{4294967296}'
    ruling: FEL-R43.no-argument
    readings: {empty-text: {value: '', diagnostics: false}, error: {value: null, diagnostics: true}}
