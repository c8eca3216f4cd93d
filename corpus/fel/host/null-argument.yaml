section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: Null in any argument of a function that asks the host makes the result null, and is no error.
defaults:
  input: {instances: {last: {v: 1}}, meta: {k: 1}}
  diagnostics: false
cases:
  - {name: instance-first, source: "instance(null, 'v')", value: null}
  - name: instance-second
    source: "instance('last', null)"
    value: null
    ruling: FEL-R37.optional
    readings: {omitted: {value: {v: 1}, diagnostics: false}}
  - {name: runtime-meta-first, source: 'runtimeMeta(null)', value: null}
  - {name: plural-category-first, source: "pluralCategory(null, 'en')", value: null}
  - name: plural-category-second
    source: 'pluralCategory(1, null)'
    input: {locale: en}
    value: null
    ruling: FEL-R37.optional
    readings: {omitted: {value: one, diagnostics: false}}
