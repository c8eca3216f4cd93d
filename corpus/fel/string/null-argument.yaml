section: Semantics 3.5.2 String Functions
level: must
rule: Null in any argument of a string function makes the result null, and is no error; length is an exception.
defaults:
  diagnostics: false
cases:
  - {name: upper-first, source: 'upper(null)', value: null}
  - {name: lower-first, source: 'lower(null)', value: null}
  - {name: trim-first, source: 'trim(null)', value: null}
  - {name: contains-first, source: "contains(null, '1')", value: null}
  - {name: contains-second, source: "contains('1', null)", value: null}
  - {name: starts-with-first, source: "startsWith(null, '1')", value: null}
  - {name: starts-with-second, source: "startsWith('1', null)", value: null}
  - {name: ends-with-first, source: "endsWith(null, '1')", value: null}
  - {name: ends-with-second, source: "endsWith('1', null)", value: null}
  - {name: matches-first, source: "matches(null, '1')", value: null}
  - {name: matches-second, source: "matches('1', null)", value: null}
  - {name: substring-first, source: 'substring(null, 1, 1)', value: null}
  - {name: substring-second, source: "substring('123', null, 1)", value: null}
  - {name: substring-third, source: "substring('123', 1, null)", value: null, level: open, ruling: FEL-R37}
  - {name: replace-first, source: "replace(null, '1', '2')", value: null}
  - {name: replace-second, source: "replace('1', null, '2')", value: null}
  - {name: replace-third, source: "replace('1', '1', null)", value: null}
  - {name: format-first, source: "format(null, 'b')", value: null}
