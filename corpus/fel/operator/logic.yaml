section: Semantics 3.3 Operators
level: must
rule: The words and, or and not are the usual operations on booleans.
defaults:
  diagnostics: false
cases:
  - {name: true-and-true, source: 'true and true', value: true}
  - {name: true-and-false, source: 'true and false', value: false}
  - {name: false-and-true, source: 'false and true', value: false}
  - {name: false-and-false, source: 'false and false', value: false}
  - {name: true-or-true, source: 'true or true', value: true}
  - {name: true-or-false, source: 'true or false', value: true}
  - {name: false-or-true, source: 'false or true', value: true}
  - {name: false-or-false, source: 'false or false', value: false}
  - {name: not-true, source: 'not true', value: false}
  - {name: not-false, source: 'not false', value: true}
  - {name: not-not, source: 'not not true', value: true}
