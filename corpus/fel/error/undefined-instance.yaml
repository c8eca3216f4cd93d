section: Semantics 3.10.1 Definition Errors
level: must
rule: An @instance that names no declared data source is a definition error.
ruling: FEL-R36
cases:
  - {name: none-declared, source: "@instance('last')", error: static}
  - {name: another-declared, source: "@instance('last').a", input: {instances: {first: {a: 1}}}, error: static}
  - {name: another-case, source: "@instance('Last').a", input: {instances: {last: {a: 1}}}, error: static}
  - {name: a-field-is-no-instance, source: "@instance('last').a", input: {data: {last: {a: 1}}}, error: static}
