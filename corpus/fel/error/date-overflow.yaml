section: Semantics 3.10.2 Evaluation Errors
level: must
rule: A date that dateAdd cannot reach becomes the nearest valid one, or else null with a diagnostic.
defaults:
  tolerates: [FEL-R46.years]
cases:
  - name: leap-day-to-a-common-year
    source: "dateAdd(@2032-02-29, 1, 'years')"
    value: {$date: '2033-02-28'}
    diagnostics: false
    ruling: FEL-R46.short-month
    readings: {rolls-over: {value: {$date: '2033-03-01'}, diagnostics: false}}
    tolerates: []
  - name: days-past-any-calendar
    source: "dateAdd(@2031-04-17, 1e20, 'days')"
    one_of: [{value: null, diagnostics: true}, {value: {$date: '9999-12-31'}}]
  - name: days-wrap-32-bits
    source: "dateAdd(@2031-04-17, 4294967297, 'days') > @9999-01-01"
    one_of: [{value: null, diagnostics: true}, {value: true}]
  - name: days-at-the-64-bit-edge
    source: "dateAdd(@2031-04-17, 9223372036854775807, 'days') > @9999-01-01"
    one_of: [{value: null, diagnostics: true}, {value: true}]
    tolerates: [FEL-R46.years, FEL-R29.digits]
  - name: months-at-the-64-bit-edge
    source: "dateAdd(@2031-04-17, 9223372036854775807, 'months') > @9999-01-01"
    one_of: [{value: null, diagnostics: true}, {value: true}]
    tolerates: [FEL-R46.years, FEL-R29.digits]
  - name: years-times-twelve-overflow
    source: "dateAdd(@2031-04-17, 900000000000000000, 'years') > @9999-01-01"
    one_of: [{value: null, diagnostics: true}, {value: true}]
  - name: years-wrap-32-bits
    source: "dateAdd(@2031-04-17, 4294967297, 'years') > @9999-01-01"
    one_of: [{value: null, diagnostics: true}, {value: true}]
  - name: years-at-the-32-bit-edge
    source: "dateAdd(@2031-04-17, 2147483647, 'years') > @9999-01-01"
    one_of: [{value: null, diagnostics: true}, {value: true}]
  - name: days-far-back
    source: "dateAdd(@2031-04-17, -4294967297, 'days') < @0002-01-01"
    one_of: [{value: null, diagnostics: true}, {value: true}]
