section: Semantics 3.5.10 Locale, Runtime Metadata, and Instance Lookup
level: must
rule: An argument of a function that asks the host whose type is not the one in its signature is a type error.
ruling: FEL-R39.signatures
defaults:
  input: {instances: {last: {v: 1}}, meta: {k: 1}}
  diagnostics: true
cases:
  - {name: instance-first-number, source: "instance(1, 'v')", value: null}
  - {name: instance-second-number, source: "instance('last', 1)", value: null}
  - {name: runtime-meta-first-number, source: 'runtimeMeta(1)', value: null}
  - {name: plural-category-first-string, source: "pluralCategory('1', 'en')", value: null}
  - {name: plural-category-second-number, source: 'pluralCategory(1, 1)', value: null}
  - {name: plural-category-first-boolean, source: "pluralCategory(true, 'en')", value: null, note: Python's True is 1.}
