section: Semantics 3.4.3 Coercion Rules
level: open
rule: >-
  A cast to a value's own type changes nothing, and any other unlisted cast is an error. Number text has no exponent.
ruling: FEL-R44
defaults:
  diagnostics: false
cases:
  - {name: number-of-a-number, source: 'number(2.5)', value: 2.5}
  - {name: string-of-a-string, source: "string(' a')", value: ' a'}
  - {name: boolean-of-true, source: 'boolean(true)', value: true}
  - {name: boolean-of-false, source: 'boolean(false)', value: false}
  - {name: date-of-a-date, source: 'date(@2031-04-17)', value: {$date: '2031-04-17'}}
  - {name: number-of-a-date, source: 'number(@2031-04-17)', value: null, diagnostics: true}
  - {name: number-of-money, source: "number(money(1, 'EUR'))", value: null, diagnostics: true}
  - {name: number-of-an-array, source: 'number([1])', value: null, diagnostics: true}
  - {name: string-of-money, source: "string(money(1, 'EUR'))", value: null, diagnostics: true}
  - {name: string-of-an-array, source: 'string([1])', value: null, diagnostics: true}
  - {name: string-of-an-object, source: 'string({})', value: null, diagnostics: true}
  - {name: boolean-of-a-date, source: 'boolean(@2031-04-17)', value: null, diagnostics: true}
  - {name: boolean-of-an-array, source: 'boolean([])', value: null, diagnostics: true}
  - {name: date-of-a-number, source: 'date(20310417)', value: null, diagnostics: true}
  - {name: date-of-a-boolean, source: 'date(true)', value: null, diagnostics: true}
  - {name: number-trims, source: 'number('' \t12\n'')', value: 12}
  - {name: number-with-plus, source: "number('+12')", value: 12}
  - {name: number-with-leading-zeros, source: "number('010')", value: 10}
  - {name: number-with-an-exponent, source: "number('1e3')", value: null, diagnostics: true}
  - {name: number-without-integer-digits, source: "number('.5')", value: null, diagnostics: true}
  - {name: number-without-fraction-digits, source: "number('5.')", value: null, diagnostics: true}
  - name: string-of-a-large-number
    source: 'string(1e21)'
    value: '1000000000000000000000'
    note: JavaScript writes an exponent.
  - {name: string-of-a-small-number, source: 'string(1e-7)', value: '0.0000001'}
  - {name: string-of-negative-zero, source: 'string(-0.0)', value: '0'}
  - {name: string-of-a-product-that-is-zero, source: 'string(-1 * 0)', value: '0'}
  - name: string-of-a-rounded-negative
    source: 'string(round(-0.4)) & string(ceil(-0.4))'
    value: '00'
    note: Python's Decimal keeps the sign of zero.
