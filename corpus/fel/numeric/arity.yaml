section: Semantics 3.5.3 Numeric Functions
level: must
rule: Calling a numeric function with too few or too many arguments is a definition error.
ruling: FEL-R20
cases:
  - {name: floor-too-few, source: 'floor()', error: static}
  - {name: floor-too-many, source: 'floor(1.5, 1.5)', error: static}
  - {name: ceil-too-few, source: 'ceil()', error: static}
  - {name: ceil-too-many, source: 'ceil(1.5, 1.5)', error: static}
  - {name: abs-too-few, source: 'abs()', error: static}
  - {name: abs-too-many, source: 'abs(1.5, 1.5)', error: static}
  - {name: round-too-few, source: 'round()', error: static}
  - {name: round-too-many, source: 'round(1.5, 1, 1)', error: static}
  - {name: power-too-few, source: 'power(2)', error: static}
  - {name: power-too-many, source: 'power(2, 3, 3)', error: static}
