section: Semantics 3.5.4 Date Functions
level: must
rule: An argument of a date or time function whose type is not the one in its signature is a type error.
ruling: FEL-R39.signatures
defaults:
  diagnostics: true
cases:
  - {name: hours-first-number, source: 'hours(1)', value: null}
  - {name: minutes-first-number, source: 'minutes(1)', value: null}
  - {name: seconds-first-number, source: 'seconds(1)', value: null}
  - {name: time-first-string, source: "time('1', 2, 3)", value: null}
  - {name: time-second-string, source: "time(1, '2', 3)", value: null}
  - {name: time-third-string, source: "time(1, 2, '3')", value: null}
  - {name: time-diff-first-number, source: "timeDiff(1, '10:00:00')", value: null}
  - {name: time-diff-second-number, source: "timeDiff('10:00:00', 1)", value: null}
  - {name: duration-first-number, source: 'duration(1)', value: null}
  - name: year-first-string
    source: "year('2031-04-17')"
    value: null
    in_edition:
      '2026-05':
        value: 2031
        diagnostics: false
        readings: {type-error: {value: null, diagnostics: true}}
        ruling: FEL-R54.date-text
  - name: month-first-string
    source: "month('2031-04-17')"
    value: null
    in_edition:
      '2026-05':
        value: 4
        diagnostics: false
        readings: {type-error: {value: null, diagnostics: true}}
        ruling: FEL-R54.date-text
  - name: day-first-string
    source: "day('2031-04-17')"
    value: null
    in_edition:
      '2026-05':
        value: 17
        diagnostics: false
        readings: {type-error: {value: null, diagnostics: true}}
        ruling: FEL-R54.date-text
  - name: date-diff-first-string
    source: "dateDiff('2031-04-17', @2031-04-17, 'days')"
    value: null
    in_edition:
      '2026-05':
        value: 0
        diagnostics: false
        readings: {type-error: {value: null, diagnostics: true}}
        ruling: FEL-R54.date-text
  - name: date-diff-second-string
    source: "dateDiff(@2031-04-17, '2031-04-17', 'days')"
    value: null
    in_edition:
      '2026-05':
        value: 0
        diagnostics: false
        readings: {type-error: {value: null, diagnostics: true}}
        ruling: FEL-R54.date-text
  - {name: date-diff-third-number, source: 'dateDiff(@2031-04-17, @2031-04-17, 1)', value: null}
  - name: date-add-first-string
    source: "dateAdd('2031-04-17', 1, 'days')"
    value: null
    in_edition:
      '2026-05':
        value: {$date: '2031-04-18'}
        diagnostics: false
        readings: {type-error: {value: null, diagnostics: true}}
        ruling: FEL-R54.date-text
  - {name: date-add-second-string, source: "dateAdd(@2031-04-17, '1', 'days')", value: null}
  - {name: date-add-third-number, source: 'dateAdd(@2031-04-17, 1, 1)', value: null}
  - name: hours-first-date
    source: 'hours(@2031-04-17)'
    value: null
    in_edition:
      '2026-05':
        value: null
        readings: {silent: {value: null, diagnostics: false}, catalog: {value: 0, diagnostics: false}}
        ruling: FEL-R54.time-of-a-date
  - {name: time-first-boolean, source: 'time(true, 2, 3)', value: null, note: Python's True is 1.}
  - {name: date-add-second-boolean, source: "dateAdd(@2031-04-17, true, 'days')", value: null}
  - {name: year-first-number, source: 'year(2031)', value: null}
  - {name: date-diff-second-number, source: "dateDiff(@2031-04-17, 1, 'days')", value: null}
  - {name: date-add-first-number, source: "dateAdd(1, 1, 'days')", value: null}
  - {name: date-add-nothing-of-a-number, source: 'dateAdd(@2031-04-17, 0, 1)', value: null}
  - name: year-of-no-date
    source: "year('soon')"
    value: null
    in_edition:
      '2026-05': {value: null, readings: {silent: {value: null, diagnostics: false}}, ruling: FEL-R54.date-text}
  - name: date-diff-of-no-date
    source: "dateDiff('2031-02-30', @2031-04-17, 'days')"
    value: null
    in_edition:
      '2026-05': {value: null, readings: {silent: {value: null, diagnostics: false}}, ruling: FEL-R54.date-text}
  - name: day-of-date-time-text
    source: "day('2031-04-17T08:05:59')"
    value: null
    in_edition:
      '2026-05':
        value: 17
        diagnostics: false
        readings: {type-error: {value: null, diagnostics: true}}
        ruling: FEL-R54.date-text
  - name: hours-of-a-date-time
    source: 'hours(@2031-04-17T08:05:59)'
    value: null
    ruling: []
    tolerates: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: null
        readings: {silent: {value: null, diagnostics: false}, catalog: {value: 8, diagnostics: false}}
        ruling: FEL-R54.time-of-a-date
        tolerates: []
  - name: minutes-of-a-date-time
    source: 'minutes(@2031-04-17T08:05:59)'
    value: null
    ruling: []
    tolerates: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: null
        readings: {silent: {value: null, diagnostics: false}, catalog: {value: 5, diagnostics: false}}
        ruling: FEL-R54.time-of-a-date
        tolerates: []
  - name: seconds-of-a-date-time
    source: 'seconds(@2031-04-17T08:05:59)'
    value: null
    ruling: []
    tolerates: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: null
        readings: {silent: {value: null, diagnostics: false}, catalog: {value: 59, diagnostics: false}}
        ruling: FEL-R54.time-of-a-date
        tolerates: []
