section: Semantics 3.5.6 Type-Checking Functions
level: must
rule: typeOf names the type of its argument.
defaults:
  diagnostics: false
cases:
  - {name: integer, source: 'typeOf(1)', value: 'number'}
  - {name: fraction, source: 'typeOf(1.5)', value: 'number'}
  - {name: string, source: "typeOf('1')", value: 'string'}
  - {name: boolean, source: 'typeOf(false)', value: 'boolean', note: Python's bool is an int.}
  - {name: date, source: 'typeOf(@2031-04-17)', value: 'date'}
  - {name: text-of-a-date, source: "typeOf('2031-04-17')", value: 'string'}
  - {name: array, source: 'typeOf([1])', value: 'array'}
  - {name: empty-array, source: 'typeOf([])', value: 'array'}
  - {name: absent-field, source: 'typeOf($a)', value: 'null'}
