section: Grammar 3.3 Reserved Words
level: must
rule: A word that only starts like a reserved word is one name, so it is never split into that word and an operand.
cases:
  - {name: not-true, source: 'nottrue', error: [syntax, static], ruling: FEL-R1}
  - {name: not-digit, source: 'not1', error: [syntax, static], ruling: FEL-R1}
  - {name: true-suffix, source: 'trueValue', error: [syntax, static], ruling: FEL-R1}
  - {name: false-suffix, source: 'false0', error: [syntax, static], ruling: FEL-R1}
  - {name: null-suffix, source: 'null_', error: [syntax, static], ruling: FEL-R1}
  - {name: capital-true, source: 'True', error: [syntax, static], note: Python's spelling.}
  - {name: capital-false, source: 'FALSE', error: [syntax, static]}
  - {name: capital-null, source: 'NULL', error: [syntax, static]}
  - {name: bound-not, source: 'let notes = 1 in notes', value: 1, diagnostics: false}
  - {name: bound-true, source: 'let trueValue = 2 in trueValue', value: 2, diagnostics: false}
  - {name: bound-false, source: 'let falsehood = 3 in falsehood', value: 3, diagnostics: false}
  - {name: bound-null, source: 'let nullable = 4 in nullable', value: 4, diagnostics: false}
  - {name: bound-in, source: 'let index = 5 in index', value: 5, diagnostics: false}
  - {name: bound-capital, source: 'let True = 6 in True', value: 6, diagnostics: false}
  - {name: bound-if, source: 'let iffy = 7 in iffy', value: 7, diagnostics: false}
  - {name: bound-let, source: 'let letter = 8 in letter', value: 8, diagnostics: false}
