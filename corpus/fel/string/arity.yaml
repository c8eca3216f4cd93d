section: Semantics 3.5.2 String Functions
level: must
rule: Calling a string function with too few or too many arguments is a definition error.
ruling: FEL-R20
cases:
  - {name: length-too-few, source: 'length()', error: static}
  - {name: length-too-many, source: "length('a', 'a')", error: static}
  - {name: upper-too-few, source: 'upper()', error: static}
  - {name: upper-too-many, source: "upper('a', 'a')", error: static}
  - {name: lower-too-few, source: 'lower()', error: static}
  - {name: lower-too-many, source: "lower('a', 'a')", error: static}
  - {name: trim-too-few, source: 'trim()', error: static}
  - {name: trim-too-many, source: "trim('a', 'a')", error: static}
  - {name: contains-too-few, source: "contains('1')", error: static}
  - {name: contains-too-many, source: "contains('1', '1', '1')", error: static}
  - {name: starts-with-too-few, source: "startsWith('1')", error: static}
  - {name: starts-with-too-many, source: "startsWith('1', '1', '1')", error: static}
  - {name: ends-with-too-few, source: "endsWith('1')", error: static}
  - {name: ends-with-too-many, source: "endsWith('1', '1', '1')", error: static}
  - {name: matches-too-few, source: "matches('1')", error: static}
  - {name: matches-too-many, source: "matches('1', '1', '1')", error: static}
  - {name: substring-too-few, source: "substring('123')", error: static}
  - {name: substring-too-many, source: "substring('123', 1, 1, 1)", error: static}
  - {name: replace-too-few, source: "replace('1', '1')", error: static}
  - {name: replace-too-many, source: "replace('1', '1', '2', '2')", error: static}
  - {name: format-too-few, source: 'format()', error: static}
