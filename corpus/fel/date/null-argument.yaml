section: Semantics 3.5.4 Date Functions
level: must
rule: Null in any argument of a date or time function makes the result null, and is no error.
defaults:
  diagnostics: false
cases:
  - {name: hours-first, source: 'hours(null)', value: null}
  - {name: minutes-first, source: 'minutes(null)', value: null}
  - {name: seconds-first, source: 'seconds(null)', value: null}
  - name: time-first
    source: 'time(null, 2, 3)'
    value: null
    in_edition:
      '2026-05':
        value: null
        readings: {catalog: {value: '00:02:03', diagnostics: false}}
        ruling: FEL-R54.null-argument
  - name: time-second
    source: 'time(1, null, 3)'
    value: null
    in_edition:
      '2026-05':
        value: null
        readings: {catalog: {value: '01:00:03', diagnostics: false}}
        ruling: FEL-R54.null-argument
  - name: time-third
    source: 'time(1, 2, null)'
    value: null
    in_edition:
      '2026-05':
        value: null
        readings: {catalog: {value: '01:02:00', diagnostics: false}}
        ruling: FEL-R54.null-argument
  - {name: time-diff-first, source: "timeDiff(null, '10:00:00')", value: null}
  - {name: time-diff-second, source: "timeDiff('10:00:00', null)", value: null}
  - {name: duration-first, source: 'duration(null)', value: null}
  - {name: year-first, source: 'year(null)', value: null}
  - {name: month-first, source: 'month(null)', value: null}
  - {name: day-first, source: 'day(null)', value: null}
  - {name: date-diff-first, source: "dateDiff(null, @2031-04-17, 'days')", value: null}
  - {name: date-diff-second, source: "dateDiff(@2031-04-17, null, 'days')", value: null}
  - {name: date-diff-third, source: 'dateDiff(@2031-04-17, @2031-04-17, null)', value: null}
  - {name: date-add-first, source: "dateAdd(null, 1, 'days')", value: null}
  - {name: date-add-second, source: "dateAdd(@2031-04-17, null, 'days')", value: null}
  - {name: date-add-third, source: 'dateAdd(@2031-04-17, 1, null)', value: null}
