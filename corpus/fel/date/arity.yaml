section: Semantics 3.5.4 Date Functions
level: must
rule: Calling a date or time function with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: today-too-many, source: 'today(1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: now-too-many, source: 'now(1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: hours-too-few, source: 'hours()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: hours-too-many
    source: "hours('10:00:00', '10:00:00')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: minutes-too-few, source: 'minutes()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: minutes-too-many
    source: "minutes('10:00:00', '10:00:00')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: seconds-too-few, source: 'seconds()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: seconds-too-many
    source: "seconds('10:00:00', '10:00:00')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: time-too-few, source: 'time(1, 2)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: time-too-many, source: 'time(1, 2, 3, 3)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: time-diff-too-few, source: "timeDiff('10:00:00')", error: static, in_edition: {'2026-05': {value: null}}}
  - name: time-diff-too-many
    source: "timeDiff('10:00:00', '10:00:00', '10:00:00')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: duration-too-few, source: 'duration()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: duration-too-many, source: "duration('P1D', 'P1D')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: year-too-few, source: 'year()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: year-too-many
    source: 'year(@2031-04-17, @2031-04-17)'
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: month-too-few, source: 'month()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: month-too-many
    source: 'month(@2031-04-17, @2031-04-17)'
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: day-too-few, source: 'day()', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: day-too-many, source: 'day(@2031-04-17, @2031-04-17)', error: static, in_edition: {'2026-05': {value: null}}}
  - name: date-diff-too-few
    source: 'dateDiff(@2031-04-17, @2031-04-17)'
    error: static
    in_edition: {'2026-05': {value: null}}
  - name: date-diff-too-many
    source: "dateDiff(@2031-04-17, @2031-04-17, 'days', 'days')"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: date-add-too-few, source: 'dateAdd(@2031-04-17, 1)', error: static, in_edition: {'2026-05': {value: null}}}
  - name: date-add-too-many
    source: "dateAdd(@2031-04-17, 1, 'days', 'days')"
    error: static
    in_edition: {'2026-05': {value: null}}
