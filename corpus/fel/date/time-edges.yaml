section: Semantics 3.5.4 Date Functions
level: must
rule: >-
  We take a time only as HH:MM:SS, and a duration without weeks and with a fraction on its seconds only. More forms may
  be read.
ruling: FEL-R47.duration-text
defaults:
  diagnostics: true
  readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 17, diagnostics: false}}
cases:
  - {name: no-seconds, source: "hours('17:42')", value: null, ruling: FEL-R47.time-text}
  - name: one-digit-hour
    source: "hours('7:42:09')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 7, diagnostics: false}}
  - name: one-digit-second
    source: "seconds('17:42:9')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 9, diagnostics: false}}
  - {name: zone, source: "hours('17:42:09Z')", value: null, ruling: FEL-R47.time-text}
  - name: fraction
    source: "seconds('17:42:09.5')"
    value: null
    ruling: FEL-R47.time-text
    readings:
      silent: {value: null, diagnostics: false}
      more-forms: {one_of: [{value: 9, diagnostics: false}, {value: 9.5, diagnostics: false}]}
  - name: four-parts
    source: "minutes('17:42:09:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 42, diagnostics: false}}
  - {name: no-colons, source: "hours('174209')", value: null, ruling: FEL-R47.time-text}
  - name: hour-24
    source: "hours('24:00:00')"
    value: null
    ruling: FEL-R47.time-text
    readings:
      silent: {value: null, diagnostics: false}
      more-forms: {one_of: [{value: 0, diagnostics: false}, {value: 24, diagnostics: false}]}
  - name: leap-second
    source: "seconds('23:59:60')"
    value: null
    ruling: FEL-R47.time-text
    readings:
      silent: {value: null, diagnostics: false}
      more-forms:
        one_of: [{value: 59, diagnostics: false}, {value: 60, diagnostics: false}, {value: 0, diagnostics: false}]
  - {name: p-alone, source: "duration('P')", value: null, ruling: [], readings: {}}
  - {name: pt-alone, source: "duration('PT')", value: null, ruling: [], readings: {}}
  - name: t-without-a-part
    source: "duration('P1DT')"
    value: null
    readings: {more-forms: {value: 86400000, diagnostics: false}}
  - name: weeks
    source: "duration('P1W')"
    value: null
    readings: {more-forms: {value: 604800000, diagnostics: false}}
  - name: fraction-of-a-second
    source: "duration('PT1.25S')"
    value: 1250
    diagnostics: false
    readings: {whole-parts: {value: null, diagnostics: true}}
  - name: fraction-of-a-millisecond
    source: "duration('PT0.0005S')"
    value: 0.5
    diagnostics: false
    readings:
      whole-parts:
        one_of: [{value: null, diagnostics: true}, {value: 0, diagnostics: false}, {value: 1, diagnostics: false}]
  - name: fraction-without-digits
    source: "duration('PT1.S')"
    value: null
    readings: {more-forms: {value: 1000, diagnostics: false}}
  - name: fraction-without-an-integer
    source: "duration('PT.5S')"
    value: null
    readings: {more-forms: {value: 500, diagnostics: false}}
  - name: fraction-of-a-minute
    source: "duration('PT1.5M')"
    value: null
    readings: {more-forms: {value: 90000, diagnostics: false}}
  - name: fraction-of-an-hour
    source: "duration('PT1.5H')"
    value: null
    readings: {more-forms: {value: 5400000, diagnostics: false}}
  - name: fraction-of-a-day
    source: "duration('P0.5D')"
    value: null
    readings: {more-forms: {value: 43200000, diagnostics: false}}
  - name: plus-sign
    source: "duration('+P1D')"
    value: null
    readings: {more-forms: {value: 86400000, diagnostics: false}}
  - name: signed-part
    source: "duration('P-1D')"
    value: null
    readings: {more-forms: {value: -86400000, diagnostics: false}}
  - name: lower-case
    source: "duration('p1d')"
    value: null
    readings: {more-forms: {value: 86400000, diagnostics: false}}
  - name: time-with-a-line-feed
    source: 'hours(''17:42:09\n'')'
    value: null
    ruling: FEL-R47.time-text
    note: Python's $ also matches before a final line feed.
  - name: duration-with-a-line-feed
    source: 'duration(''P1D\n'')'
    value: null
    readings: {more-forms: {value: 86400000, diagnostics: false}}
  - name: fraction-twice
    source: "duration('PT1.2.3S')"
    value: null
    ruling: []
    readings: {}
    tolerates: [FEL-R47.duration-text]
  - name: fraction-with-a-comma
    source: "duration('PT1,5S')"
    value: null
    readings: {more-forms: {value: 1500, diagnostics: false}}
  - {name: three-digit-hour, source: "hours('017:42:09')", value: null, ruling: FEL-R47.time-text}
  - name: date-time-text
    source: "hours('2031-04-17T08:05:59')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 8, diagnostics: false}}
  - name: difference-without-seconds
    source: "timeDiff('10:30', '10:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 1800, diagnostics: false}}
