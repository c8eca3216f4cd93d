section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: open
rule: Locales other than English have their own CLDR rules, though an implementation may lack them.
ruling: FEL-R51
defaults:
  diagnostics: false
cases:
  - {name: french-zero, source: "pluralCategory(0, 'fr')", value: 'one'}
  - {name: french-region, source: "pluralCategory(0, 'fr-CA')", value: 'one'}
  - {name: japanese-one, source: "pluralCategory(1, 'ja')", value: 'other'}
  - {name: polish-few, source: "pluralCategory(22, 'pl')", value: 'few'}
  - {name: polish-many, source: "pluralCategory(12, 'pl')", value: 'many'}
  - {name: russian-one, source: "pluralCategory(21, 'ru')", value: 'one'}
  - {name: arabic-zero, source: "pluralCategory(0, 'ar')", value: 'zero'}
  - {name: arabic-two, source: "pluralCategory(2, 'ar')", value: 'two'}
  - {name: host-locale, source: 'pluralCategory(3)', input: {locale: pl}, value: 'few'}
