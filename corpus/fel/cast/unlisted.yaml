section: Semantics 3.4.3 Coercion Rules
level: must
rule: >-
  A cast to a value's own type changes nothing, and most unlisted casts are errors. A number is written without an
  exponent.
ruling: FEL-R44.unlisted
defaults:
  diagnostics: true
cases:
  - {name: number-of-a-number, source: 'number(2.5)', value: 2.5, diagnostics: false}
  - {name: string-of-a-string, source: "string(' a')", value: ' a', diagnostics: false}
  - {name: boolean-of-true, source: 'boolean(true)', value: true, diagnostics: false}
  - {name: boolean-of-false, source: 'boolean(false)', value: false, diagnostics: false}
  - {name: date-of-a-date, source: 'date(@2031-04-17)', value: {$date: '2031-04-17'}, diagnostics: false}
  - {name: number-of-a-date, source: 'number(@2031-04-17)', value: null}
  - {name: number-of-money, source: "number(money(1, 'EUR'))", value: null}
  - {name: number-of-an-array, source: 'number([1])', value: null}
  - name: string-of-money
    source: "string(money(1, 'EUR'))"
    value: null
    level: open
    ruling: FEL-R44.whole-values
    in_edition: {'2026-05': {value: '1 EUR', diagnostics: false}}
  - name: string-of-an-array
    source: 'string([1])'
    value: null
    level: open
    ruling: FEL-R44.whole-values
    in_edition: {'2026-05': {value: '[1]', diagnostics: false}}
  - name: string-of-an-object
    source: 'string({})'
    value: null
    level: open
    ruling: FEL-R44.whole-values
    in_edition: {'2026-05': {value: '{}', diagnostics: false}}
  - {name: boolean-of-a-date, source: 'boolean(@2031-04-17)', value: null}
  - {name: boolean-of-an-array, source: 'boolean([])', value: null}
  - {name: date-of-a-number, source: 'date(20310417)', value: null}
  - {name: date-of-a-boolean, source: 'date(true)', value: null}
  - name: number-trims
    source: 'number('' \t12\n'')'
    value: 12
    diagnostics: false
    ruling: FEL-R44.number-text
    readings: {stricter: {value: null, diagnostics: true}}
  - name: number-with-plus
    source: "number('+12')"
    value: 12
    diagnostics: false
    ruling: FEL-R44.number-text
    readings: {stricter: {value: null, diagnostics: true}}
  - name: number-with-leading-zeros
    source: "number('010')"
    value: 10
    diagnostics: false
    ruling: FEL-R44.number-text
    readings: {stricter: {value: null, diagnostics: true}}
  - name: number-with-an-exponent
    source: "number('1e3')"
    value: null
    ruling: FEL-R44.number-text
    readings: {looser: {value: 1000, diagnostics: false}}
  - name: number-without-integer-digits
    source: "number('.5')"
    value: null
    ruling: FEL-R44.number-text
    readings: {looser: {value: 0.5, diagnostics: false}}
  - name: number-without-fraction-digits
    source: "number('5.')"
    value: null
    ruling: FEL-R44.number-text
    readings: {looser: {value: 5, diagnostics: false}}
  - name: string-of-a-large-number
    source: 'string(1e21)'
    value: '1000000000000000000000'
    diagnostics: false
    ruling: FEL-R44.decimal
    note: JavaScript writes an exponent.
  - name: string-of-a-small-number
    source: 'string(1e-7)'
    value: '0.0000001'
    diagnostics: false
    ruling: FEL-R44.decimal
  - {name: string-of-negative-zero, source: 'string(-0.0)', value: '0', diagnostics: false, ruling: FEL-R44.decimal}
  - name: string-of-a-product-that-is-zero
    source: 'string(-1 * 0)'
    value: '0'
    diagnostics: false
    ruling: FEL-R44.decimal
  - name: string-of-a-rounded-negative
    source: 'string(round(-0.4)) & string(ceil(-0.4))'
    value: '00'
    diagnostics: false
    ruling: FEL-R44.decimal
    note: Python's Decimal keeps the sign of zero.
  - name: number-trims-unicode
    source: 'number(''\u00A012'')'
    value: 12
    diagnostics: false
    ruling: FEL-R44.number-text
    readings: {stricter: {value: null, diagnostics: true}}
  - {name: number-with-a-plus-and-a-minus, source: "number('+-1')", value: null, ruling: []}
  - name: array-text-has-its-element
    source: "contains(string([12]), '12')"
    value: null
    ruling: FEL-R44.whole-values
    readings: {printed: {value: true, diagnostics: false}}
    in_edition: {'2026-05': {value: true, diagnostics: false, ruling: [], tolerates: [FEL-R44.whole-values]}}
  - name: array-text-has-no-quotes
    source: 'contains(string([''a'']), ''"'')'
    value: false
    diagnostics: false
    ruling: FEL-R44.whole-values
    readings: {another-form: {value: true, diagnostics: false}}
    edition: '2026-05'
  - name: money-text-has-its-parts
    source: "let t = string(money(12.5, 'NOK')) in contains(t, '12.5') and contains(t, 'NOK')"
    value: true
    diagnostics: false
    ruling: []
    tolerates: [FEL-R44.whole-values]
    edition: '2026-05'
  - name: object-text-has-its-parts
    source: "let t = string({key: 12, z: 34}) in contains(t, 'key') and contains(t, '12') and contains(t, '34')"
    value: true
    diagnostics: false
    ruling: []
    tolerates: [FEL-R44.whole-values]
    edition: '2026-05'
  - name: nested-text
    source: "string([{a: null, b: ['x', 'y']}])"
    value: '[{a: null, b: [x, y]}]'
    diagnostics: false
    level: open
    ruling: FEL-R44.whole-values
    edition: '2026-05'
