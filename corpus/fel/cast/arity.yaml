section: Semantics 3.4.3 Coercion Rules
level: must
rule: Calling a cast with too few or too many arguments is a definition error.
ruling: FEL-R20
cases:
  - {name: number-too-few, source: 'number()', error: static}
  - {name: number-too-many, source: "number('1', '1')", error: static}
  - {name: string-too-few, source: 'string()', error: static}
  - {name: string-too-many, source: 'string(1, 1)', error: static}
  - {name: boolean-too-few, source: 'boolean()', error: static}
  - {name: boolean-too-many, source: 'boolean(1, 1)', error: static}
  - {name: date-too-few, source: 'date()', error: static}
  - {name: date-too-many, source: "date('2031-04-17', '2031-04-17')", error: static}
