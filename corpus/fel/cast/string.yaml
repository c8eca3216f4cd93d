section: Semantics 3.4.3 Coercion Rules
level: must
rule: string writes a number without trailing zeros, a boolean as its word and a date in ISO form.
defaults:
  diagnostics: false
cases:
  - {name: integer, source: 'string(407)', value: '407'}
  - {name: zeros-of-an-integer-stay, source: 'string(1200)', value: '1200'}
  - {name: fraction, source: 'string(-0.25)', value: '-0.25'}
  - {name: trailing-zeros, source: 'string(2.500)', value: '2.5'}
  - {name: only-zeros-after-the-point, source: 'string(100.00)', value: '100'}
  - {name: zero, source: 'string(0.0)', value: '0', ruling: FEL-R44.decimal}
  - {name: computed-scale, source: 'string(1.25 * 4)', value: '5'}
  - {name: from-an-exponent, source: 'string(1.5e3)', value: '1500'}
  - {name: eighteen-digits, source: 'string(123456789.012345678)', value: '123456789.012345678'}
  - {name: of-true, source: 'string(true)', value: 'true', note: Python writes True.}
  - {name: of-false, source: 'string(false)', value: 'false'}
  - {name: date, source: 'string(@2031-04-07)', value: '2031-04-07'}
  - {name: early-date, source: 'string(@0033-01-02)', value: '0033-01-02'}
