section: Semantics 3.5.3 Numeric Functions
level: open
rule: >-
  A count, position or precision loses its fraction, towards zero. A negative precision rounds to tens, hundreds and so
  on.
ruling: FEL-R40
defaults:
  diagnostics: false
cases:
  - {name: precision, source: 'round(1.256, 1.9)', value: 1.3}
  - {name: precision-above-minus-one, source: 'round(15.6, -0.9)', value: 16}
  - {name: tens, source: 'round(1234, -1)', value: 1230}
  - {name: tens-up, source: 'round(-16.2, -1)', value: -20}
  - {name: hundreds-tie-down, source: 'round(1250, -2)', value: 1200}
  - {name: hundreds-tie-up, source: 'round(1350, -2)', value: 1400}
  - {name: hundreds-past-a-tie, source: 'round(1250.1, -2)', value: 1300}
  - {name: more-than-it-has, source: 'round(499, -3)', value: 0}
  - {name: far-more-than-it-has, source: 'round(5, -40)', value: 0}
  - {name: largest-power-of-ten, source: 'round(6e27, -28)', value: 10000000000000000000000000000}
  - {name: rounding-overflows, source: 'round(79e27, -28)', value: null, diagnostics: true}
  - {name: huge-precision, source: 'round(1.5, 1e20)', value: 1.5}
  - {name: substring-start, source: "substring('harbour', 2.9)", value: 'arbour'}
  - {name: substring-length, source: "substring('harbour', 1, 2.9)", value: 'ha'}
  - {name: days, source: "dateAdd(@2031-04-17, 1.9, 'days')", value: {$date: '2031-04-18'}}
  - {name: negative-months, source: "dateAdd(@2031-04-17, -1.9, 'months')", value: {$date: '2031-03-17'}}
  - {name: time-parts, source: 'time(1.9, 2.9, 59.9)', value: '01:02:59'}
  - {name: rounding-overflows-by-a-digit, source: 'round(6e28, -29)', value: null, diagnostics: true}
