section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: should
rule: A locale that is unknown or cannot be read falls back to English.
defaults:
  diagnostics: false
cases:
  - {name: unknown-one, source: "pluralCategory(1, 'zz')", value: 'one'}
  - {name: unknown-other, source: "pluralCategory(0, 'zz')", value: 'other'}
  - {name: unreadable, source: "pluralCategory(1, '?? no')", value: 'one'}
  - {name: unreadable-host-locale, source: 'pluralCategory(2)', input: {locale: '?? no'}, value: 'other'}
