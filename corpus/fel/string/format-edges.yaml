section: Semantics 3.5.2 String Functions
level: open
rule: >-
  Only the template's own numbered placeholders are replaced, by what string gives, and one without an argument stays.
ruling: FEL-R43
defaults:
  diagnostics: false
cases:
  - {name: no-argument, source: "format('{0}')", value: '{0}'}
  - {name: one-past-the-last, source: "format('{0}{1}', 'a')", value: 'a{1}'}
  - {name: huge-number, source: "format('{99999999999999999999}', 'a')", value: '{99999999999999999999}'}
  - {name: argument-is-not-scanned, source: "format('{0}{1}', '{1}', 'b')", value: '{1}b'}
  - {name: empty-braces, source: "format('{}', 'a')", value: '{}'}
  - {name: named, source: "format('{x}', 'a')", value: '{x}'}
  - {name: signed, source: "format('{+0}', 'a')", value: '{+0}'}
  - {name: blank-inside, source: "format('{ 0}', 'a')", value: '{ 0}'}
  - {name: unclosed, source: "format('{0', 'a')", value: '{0'}
  - name: doubled-braces
    source: "format('{{0}}', 'a')"
    value: '{a}'
    note: Python reads doubled braces as an escape.
  - {name: printf, source: "format('%s', 'a')", value: '%s'}
  - {name: trailing-zeros, source: "format('{0}', 2.50)", value: '2.5'}
  - {name: array, source: "format('{0}', [1])", value: null, diagnostics: true}
  - {name: format-specification, source: "format('{0:>3}', 'a')", value: '{0:>3}', note: Python's str.format was used.}
