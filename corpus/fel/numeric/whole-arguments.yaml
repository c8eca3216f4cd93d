section: Semantics 3.5.3 Numeric Functions
level: must
rule: >-
  We cut a fractional count, position or precision towards zero, and a negative precision rounds to tens, hundreds and
  so on.
ruling: FEL-R40.negative-precision
cases:
  - name: precision
    source: 'round(1.256, 1.9)'
    value: 1.3
    diagnostics: false
    ruling: FEL-R40.fraction
    readings: {error: {value: null, diagnostics: true}, rounded: {value: 1.26, diagnostics: false}}
  - name: precision-above-minus-one
    source: 'round(15.6, -0.9)'
    value: 16
    diagnostics: false
    ruling: FEL-R40.fraction
    readings: {error: {value: null, diagnostics: true}, rounded: {value: 20, diagnostics: false}}
  - name: tens
    source: 'round(1234, -1)'
    value: 1230
    diagnostics: false
    readings: {error: {value: null, diagnostics: true}, as-zero: {value: 1234, diagnostics: false}}
  - name: tens-up
    source: 'round(-16.2, -1)'
    value: -20
    diagnostics: false
    readings: {error: {value: null, diagnostics: true}, as-zero: {value: -16, diagnostics: false}}
  - name: hundreds-tie-down
    source: 'round(1250, -2)'
    value: 1200
    diagnostics: false
    readings: {error: {value: null, diagnostics: true}, as-zero: {value: 1250, diagnostics: false}}
  - name: hundreds-tie-up
    source: 'round(1350, -2)'
    value: 1400
    diagnostics: false
    readings: {error: {value: null, diagnostics: true}, as-zero: {value: 1350, diagnostics: false}}
  - name: hundreds-past-a-tie
    source: 'round(1250.1, -2)'
    value: 1300
    diagnostics: false
    readings: {error: {value: null, diagnostics: true}, as-zero: {value: 1250, diagnostics: false}}
  - name: more-than-it-has
    source: 'round(499, -3)'
    value: 0
    diagnostics: false
    readings: {error: {value: null, diagnostics: true}, as-zero: {value: 499, diagnostics: false}}
  - name: far-more-than-it-has
    source: 'round(5, -40)'
    value: 0
    diagnostics: false
    readings: {error: {value: null, diagnostics: true}, as-zero: {value: 5, diagnostics: false}}
  - name: largest-power-of-ten
    source: 'round(6000000000000000000000000000, -28)'
    value: 10000000000000000000000000000
    diagnostics: false
    readings:
      error: {value: null, diagnostics: true}
      as-zero: {value: 6000000000000000000000000000, diagnostics: false}
  - name: rounding-overflows
    source: 'round(79000000000000000000000000000, -28)'
    one_of: [{value: null, diagnostics: true}, {value: 80000000000000000000000000000, diagnostics: false}]
    readings:
      error: {value: null, diagnostics: true}
      as-zero: {value: 79000000000000000000000000000, diagnostics: false}
    tolerates: [FEL-R29.range]
  - name: huge-precision
    source: 'round(1.5, 1e20)'
    one_of: [{value: 1.5, diagnostics: false}, {value: null, diagnostics: true}, {error: limit}]
    ruling: []
  - name: substring-start
    source: "substring('harbour', 2.9)"
    value: 'arbour'
    diagnostics: false
    ruling: FEL-R40.fraction
    readings: {error: {value: null, diagnostics: true}, rounded: {value: rbour, diagnostics: false}}
  - name: substring-length
    source: "substring('harbour', 1, 2.9)"
    value: 'ha'
    diagnostics: false
    ruling: FEL-R40.fraction
    readings: {error: {value: null, diagnostics: true}, rounded: {value: har, diagnostics: false}}
  - name: days
    source: "dateAdd(@2031-04-17, 1.9, 'days')"
    value: {$date: '2031-04-18'}
    diagnostics: false
    ruling: FEL-R40.fraction
    readings: {error: {value: null, diagnostics: true}, rounded: {value: {$date: '2031-04-19'}, diagnostics: false}}
  - name: negative-months
    source: "dateAdd(@2031-04-17, -1.9, 'months')"
    value: {$date: '2031-03-17'}
    diagnostics: false
    ruling: FEL-R40.fraction
    readings: {error: {value: null, diagnostics: true}, rounded: {value: {$date: '2031-02-17'}, diagnostics: false}}
  - name: time-parts
    source: 'time(1.9, 2.9, 58.9)'
    value: '01:02:58'
    diagnostics: false
    ruling: FEL-R40.fraction
    readings: {error: {value: null, diagnostics: true}, rounded: {value: '02:03:59', diagnostics: false}}
  - name: rounding-overflows-by-a-digit
    source: 'round(60000000000000000000000000000, -29)'
    one_of: [{value: null, diagnostics: true}, {value: 100000000000000000000000000000, diagnostics: false}]
    readings:
      error: {value: null, diagnostics: true}
      as-zero: {value: 60000000000000000000000000000, diagnostics: false}
    tolerates: [FEL-R29.range]
  - name: precision-wraps-32-bits
    source: 'round(1.25, 4294967297)'
    one_of: [{value: 1.25, diagnostics: false}, {value: null, diagnostics: true}, {error: limit}]
    ruling: []
  - name: precision-past-28
    source: 'round(1.25, 29)'
    one_of: [{value: 1.25, diagnostics: false}, {value: null, diagnostics: true}]
    ruling: []
  - name: precision-wraps-8-bits
    source: 'round(1.25, 257)'
    one_of: [{value: 1.25, diagnostics: false}, {value: null, diagnostics: true}]
    ruling: []
  - name: very-negative-precision
    source: 'round(15.25, -4294967295)'
    one_of: [{value: 0, diagnostics: false}, {error: limit}]
    readings: {as-zero: {value: 15, diagnostics: false}, error: {value: null, diagnostics: true}}
