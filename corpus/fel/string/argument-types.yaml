section: Semantics 3.5.2 String Functions
level: must
rule: An argument of a string function whose type is not the one in its signature is a type error.
ruling: FEL-R39.signatures
defaults:
  diagnostics: true
cases:
  - {name: length-first-number, source: 'length(1)', value: null}
  - {name: upper-first-number, source: 'upper(1)', value: null}
  - {name: lower-first-number, source: 'lower(1)', value: null}
  - {name: trim-first-number, source: 'trim(1)', value: null}
  - {name: contains-first-number, source: "contains(1, '1')", value: null}
  - {name: contains-second-number, source: "contains('1', 1)", value: null}
  - {name: starts-with-first-number, source: "startsWith(1, '1')", value: null}
  - {name: starts-with-second-number, source: "startsWith('1', 1)", value: null}
  - {name: ends-with-first-number, source: "endsWith(1, '1')", value: null}
  - {name: ends-with-second-number, source: "endsWith('1', 1)", value: null}
  - {name: matches-first-number, source: "matches(1, '1')", value: null}
  - {name: matches-second-number, source: "matches('1', 1)", value: null}
  - {name: substring-first-number, source: 'substring(1, 1, 1)', value: null}
  - {name: substring-second-string, source: "substring('123', '1', 1)", value: null}
  - {name: substring-third-string, source: "substring('123', 1, '1')", value: null}
  - {name: replace-first-number, source: "replace(1, '1', '2')", value: null}
  - {name: replace-second-number, source: "replace('1', 1, '2')", value: null}
  - {name: replace-third-number, source: "replace('1', '1', 1)", value: null}
  - {name: format-first-number, source: "format(1, 'b')", value: null}
  - {name: upper-first-array, source: "upper(['a'])", value: null}
  - {name: length-first-date, source: 'length(@2031-04-17)', value: null}
  - {name: substring-second-boolean, source: "substring('123', true)", value: null, note: Python's True is 1.}
  - {name: substring-third-after-a-far-start, source: "substring('a', 9, 'x')", value: null, ruling: []}
  - {name: replace-third-without-a-match, source: "replace('a', 'b', 1)", value: null}
  - {name: contains-second-in-a-blank, source: "contains('', 1)", value: null}
