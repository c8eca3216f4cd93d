section: Semantics 3.5.6 Type-Checking Functions
level: must
rule: isNumber, isString, isDate and isNull are true of their own type, and of nothing that merely looks like it.
defaults:
  diagnostics: false
cases:
  - {name: is-number-integer, source: 'isNumber(0)', value: true}
  - {name: is-number-fraction, source: 'isNumber(-1.5)', value: true}
  - {name: is-number-numeric-text, source: "isNumber('1')", value: false}
  - {name: is-number-boolean, source: 'isNumber(true)', value: false}
  - {name: is-number-date, source: 'isNumber(@2031-04-17)', value: false}
  - {name: is-number-money, source: "isNumber(money(1, 'EUR'))", value: false}
  - {name: is-number-array, source: 'isNumber([1])', value: false}
  - {name: is-string-text, source: "isString('a')", value: true}
  - {name: is-string-blank, source: "isString('')", value: true}
  - {name: is-string-number, source: 'isString(1)', value: false}
  - {name: is-string-date, source: 'isString(@2031-04-17)', value: false}
  - {name: is-string-array, source: "isString(['a'])", value: false}
  - {name: is-date-date, source: 'isDate(@2031-04-17)', value: true}
  - name: is-date-date-text
    source: "isDate('2031-04-17')"
    value: false
    in_edition:
      '2026-05': {value: false, readings: {catalog: {value: true, diagnostics: false}}, ruling: FEL-R54.is-date}
  - {name: is-date-number, source: 'isDate(20310417)', value: false}
  - {name: is-date-array, source: 'isDate([@2031-04-17])', value: false}
  - {name: is-null-absent-field, source: 'isNull($a)', value: true}
  - {name: is-null-zero, source: 'isNull(0)', value: false}
  - name: is-null-blank
    source: "isNull('')"
    value: false
    in_edition:
      '2026-05': {value: false, readings: {catalog: {value: true, diagnostics: false}}, ruling: FEL-R54.blank}
  - {name: is-null-false, source: 'isNull(false)', value: false}
  - {name: is-null-empty-array, source: 'isNull([])', value: false}
  - {name: is-null-array-of-null, source: 'isNull([null])', value: false}
  - {name: is-date-word, source: "isDate('soon')", value: false}
