section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: >-
  pluralCategory gives the CLDR category of a count's integer part, in the given locale or else the host's, and null
  without either.
defaults:
  diagnostics: false
cases:
  - {name: one, source: "pluralCategory(1, 'en')", value: 'one'}
  - {name: zero, source: "pluralCategory(0, 'en')", value: 'other'}
  - {name: two, source: "pluralCategory(2, 'en')", value: 'other'}
  - {name: twenty-one, source: "pluralCategory(21, 'en')", value: 'other'}
  - {name: fraction-is-cut, source: "pluralCategory(1.9, 'en')", value: 'one'}
  - {name: fraction-below-one, source: "pluralCategory(0.9, 'en')", value: 'other'}
  - {name: scale-is-ignored, source: "pluralCategory(1.0, 'en')", value: 'one'}
  - {name: negative, source: "pluralCategory(-1, 'en')", value: 'one'}
  - {name: negative-is-cut-towards-zero, source: "pluralCategory(-1.5, 'en')", value: 'one', note: Flooring gives -2.}
  - {name: wraps-32-bits, source: "pluralCategory(4294967297, 'en')", value: 'other'}
  - {name: region, source: "pluralCategory(1, 'en-GB')", value: 'one'}
  - {name: host-locale, source: 'pluralCategory(1)', input: {locale: en}, value: 'one'}
  - {name: argument-wins, source: "pluralCategory(0, 'en')", input: {locale: fr}, value: 'other'}
  - {name: no-locale, source: 'pluralCategory(1)', value: null}
  - {name: past-64-bits, source: "pluralCategory(1e20, 'en')", value: other}
  - name: wraps-64-bits
    source: "pluralCategory(18446744073709551617, 'en')"
    value: other
    tolerates: [FEL-R29.digits]
  - name: lowest-64-bit
    source: "pluralCategory(-9223372036854775808, 'en')"
    value: other
    tolerates: [FEL-R29.digits]
