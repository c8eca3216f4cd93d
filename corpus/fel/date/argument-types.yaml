section: Semantics 3.5.4 Date Functions
level: must
rule: An argument of a date or time function whose type is not the one in its signature is a type error.
ruling: FEL-R39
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
  - {name: year-first-string, source: "year('2031-04-17')", value: null}
  - {name: month-first-string, source: "month('2031-04-17')", value: null}
  - {name: day-first-string, source: "day('2031-04-17')", value: null}
  - {name: date-diff-first-string, source: "dateDiff('2031-04-17', @2031-04-17, 'days')", value: null}
  - {name: date-diff-second-string, source: "dateDiff(@2031-04-17, '2031-04-17', 'days')", value: null}
  - {name: date-diff-third-number, source: 'dateDiff(@2031-04-17, @2031-04-17, 1)', value: null}
  - {name: date-add-first-string, source: "dateAdd('2031-04-17', 1, 'days')", value: null}
  - {name: date-add-second-string, source: "dateAdd(@2031-04-17, '1', 'days')", value: null}
  - {name: date-add-third-number, source: 'dateAdd(@2031-04-17, 1, 1)', value: null}
  - {name: hours-first-date, source: 'hours(@2031-04-17)', value: null}
  - {name: time-first-boolean, source: 'time(true, 2, 3)', value: null, note: Python's True is 1.}
  - {name: date-add-second-boolean, source: "dateAdd(@2031-04-17, true, 'days')", value: null}
