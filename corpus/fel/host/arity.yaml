section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: Calling a function that asks the host with too few or too many arguments is a definition error.
ruling: FEL-R20
cases:
  - {name: instance-too-few, source: 'instance()', error: static}
  - {name: instance-too-many, source: "instance('last', 'v', 'v')", error: static}
  - {name: locale-too-many, source: 'locale(1)', error: static}
  - {name: runtime-meta-too-few, source: 'runtimeMeta()', error: static}
  - {name: runtime-meta-too-many, source: "runtimeMeta('k', 'k')", error: static}
  - {name: plural-category-too-few, source: 'pluralCategory()', error: static}
  - {name: plural-category-too-many, source: "pluralCategory(1, 'en', 'en')", error: static}
