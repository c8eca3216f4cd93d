section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: Calling a function that asks the host with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: instance-too-few, source: 'instance()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: instance-too-many
    source: "instance('last', 'v', 'v')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: locale-too-many, source: 'locale(1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: runtime-meta-too-few, source: 'runtimeMeta()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: runtime-meta-too-many
    source: "runtimeMeta('k', 'k')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: plural-category-too-few, source: 'pluralCategory()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: plural-category-too-many
    source: "pluralCategory(1, 'en', 'en')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: format-number-too-few, source: 'formatNumber()', value: null, edition: '2026-05'}
  - {name: format-number-too-many, source: "formatNumber(1, 'en', 'en')", value: null, edition: '2026-05'}
  - {name: format-date-too-few, source: 'formatDate()', value: null, edition: '2026-05'}
  - name: format-date-too-many
    source: "formatDate(@2031-04-07, 'short', 'en', 'en')"
    value: null
    edition: '2026-05'
