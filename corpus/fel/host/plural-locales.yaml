section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: Locales other than English have their own CLDR rules, though an implementation may lack them.
ruling: FEL-R51
defaults:
  diagnostics: false
  readings: {english: {value: other, diagnostics: false}}
cases:
  - {name: french-zero, source: "pluralCategory(0, 'fr')", value: 'one'}
  - {name: french-region, source: "pluralCategory(0, 'fr-CA')", value: 'one'}
  - name: japanese-one
    source: "pluralCategory(1, 'ja')"
    value: 'other'
    readings: {english: {value: one, diagnostics: false}}
  - {name: polish-few, source: "pluralCategory(22, 'pl')", value: 'few'}
  - {name: polish-many, source: "pluralCategory(12, 'pl')", value: 'many'}
  - {name: russian-one, source: "pluralCategory(21, 'ru')", value: 'one'}
  - {name: arabic-zero, source: "pluralCategory(0, 'ar')", value: 'zero'}
  - {name: arabic-two, source: "pluralCategory(2, 'ar')", value: 'two'}
  - {name: host-locale, source: 'pluralCategory(3)', input: {locale: pl}, value: 'few'}
  - {name: script, source: "pluralCategory(2, 'sr-Latn')", value: few}
  - {name: region, source: "pluralCategory(2, 'pl-PL')", value: few}
  - name: script-and-region
    source: "pluralCategory(1, 'zh-Hant-TW')"
    value: other
    readings: {english: {value: one, diagnostics: false}}
  - {name: large-count, source: "pluralCategory(4294967302, 'pl')", value: few}
  - {name: old-code-of-hebrew, source: "pluralCategory(2, 'iw')", value: two}
  - {name: old-code-of-romanian, source: "pluralCategory(2, 'mo')", value: few}
  - {name: old-code-of-serbian, source: "pluralCategory(2, 'sh')", value: few}
  - {name: old-code-of-filipino, source: "pluralCategory(2, 'tl')", value: one}
