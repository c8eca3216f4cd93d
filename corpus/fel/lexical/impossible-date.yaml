section: Grammar 3.6 Date and DateTime Literals
level: must
rule: A literal that names no day or no time is an error, and never rolls over into another day.
ruling: FEL-R10.value
defaults:
  readings: {refused: {error: [syntax, static]}}
cases:
  - {name: february-30, source: '@2031-02-30', value: null, diagnostics: true}
  - {name: leap-day-of-a-common-year, source: '@2031-02-29', value: null, diagnostics: true}
  - {name: leap-day-of-a-century, source: '@1900-02-29', value: null, diagnostics: true}
  - {name: april-31, source: '@2031-04-31', value: null, diagnostics: true}
  - {name: day-zero, source: '@2031-04-00', value: null, diagnostics: true}
  - {name: day-32, source: '@2031-01-32', value: null, diagnostics: true}
  - {name: month-zero, source: '@2031-00-10', value: null, diagnostics: true}
  - {name: month-13, source: '@2031-13-10', value: null, diagnostics: true}
  - name: hour-24
    source: '@2031-04-17T24:00:00'
    value: null
    diagnostics: true
    readings:
      refused: {error: [syntax, static]}
      lenient: {one_of: [{value: {$date: '2031-04-18T00:00:00'}}, {value: {$date: '2031-04-17T24:00:00'}}]}
  - {name: minute-60, source: '@2031-04-17T08:60:00', value: null, diagnostics: true}
  - name: second-60
    source: '@2031-04-17T23:59:60'
    value: null
    diagnostics: true
    readings:
      refused: {error: [syntax, static]}
      lenient:
        one_of:
          - {value: {$date: '2031-04-17T23:59:60'}}
          - {value: {$date: '2031-04-17T23:59:59'}}
          - {value: {$date: '2031-04-18T00:00:00'}}
  - name: offset-hour
    source: 'isNull(@2031-04-17T08:05:00+24:00)'
    one_of: [{value: true, diagnostics: true}, {value: null, diagnostics: true}]
    readings: {refused: {error: [syntax, static]}, lenient: {value: false, diagnostics: false}}
    tolerates: [FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: []}}
  - name: offset-minute
    source: 'isNull(@2031-04-17T08:05:00+05:60)'
    one_of: [{value: true, diagnostics: true}, {value: null, diagnostics: true}]
    readings: {refused: {error: [syntax, static]}, lenient: {value: false, diagnostics: false}}
    tolerates: [FEL-R19.reach]
    in_edition: {'2026-05': {tolerates: []}}
  - {name: good-time-on-a-bad-day, source: '@2031-02-30T08:05:00Z', value: null, diagnostics: true}
  - {name: dead-branch, source: 'if(true, @2031-02-28, @2031-02-30)', value: {$date: '2031-02-28'}, diagnostics: false}
