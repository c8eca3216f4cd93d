section: Grammar 3.3 Reserved Words
level: must
rule: A word that only starts like a reserved word is one name, so it is never split into that word and an operand.
defaults:
  diagnostics: false
cases:
  - name: not-true
    source: 'nottrue'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - name: not-digit
    source: 'not1'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - name: true-suffix
    source: 'trueValue'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - name: false-suffix
    source: 'false0'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - name: null-suffix
    source: 'null_'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - name: capital-true
    source: 'True'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    note: Python's spelling.
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - name: capital-false
    source: 'FALSE'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - name: capital-null
    source: 'NULL'
    error: static
    ruling: FEL-R1.unbound
    readings:
      reads-a-field: {value: null, diagnostics: false}
      syntax-error: {error: syntax}
      evaluation-error: {value: null, diagnostics: true}
    in_edition:
      '2026-05':
        value: null
        readings: {evaluation-error: {value: null, diagnostics: true}, refused: {error: [syntax, static]}}
  - {name: bound-not, source: 'let notes = 1 in notes', value: 1}
  - {name: bound-true, source: 'let trueValue = 2 in trueValue', value: 2}
  - {name: bound-false, source: 'let falsehood = 3 in falsehood', value: 3}
  - {name: bound-null, source: 'let nullable = 4 in nullable', value: 4}
  - {name: bound-in, source: 'let index = 5 in index', value: 5}
  - {name: bound-capital, source: 'let True = 6 in True', value: 6}
  - {name: bound-if, source: 'let iffy = 7 in iffy', value: 7}
  - {name: bound-let, source: 'let letter = 8 in letter', value: 8}
