section: Grammar 3.7 Boolean and Null Literals
level: must
rule: The words true, false and null are the literals of those values.
defaults:
  diagnostics: false
cases:
  - {name: is-true, source: 'true', value: true}
  - {name: is-false, source: 'false', value: false}
  - {name: is-null, source: 'null', value: null}
