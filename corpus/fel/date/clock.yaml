section: Semantics 3.5.4 Date Functions
level: must
rule: today and now give dates from the clock.
ruling: FEL-R48.given
defaults:
  input: {now: '2031-04-17T12:30:45Z'}
  diagnostics: false
cases:
  - {name: today-is-a-date, source: 'typeOf(today())', value: 'date'}
  - name: now-is-a-date
    source: 'isDate(now())'
    value: true
    ruling: FEL-R45.time
    readings: {own-type: {value: false, diagnostics: false}}
    tolerates: [FEL-R45.zone]
    in_edition: {'2026-05': {value: true}}
  - {name: today-in-any-zone, source: '[year(today()), month(today())]', value: [2031, 4]}
  - {name: today, source: 'today()', value: {$date: '2031-04-17'}}
  - name: now
    source: 'now()'
    value: {$date: '2031-04-17T12:30:45Z'}
    level: open
    ruling: FEL-R45.zone
    premises: [FEL-R45.time]
    in_edition: {'2026-05': {value: {$date: '2031-04-17T12:30:45'}, premises: []}}
  - name: now-shows-no-fraction
    source: 'now()'
    input: {now: '2031-04-17T12:30:45.250Z'}
    value: {$date: '2031-04-17T12:30:45Z'}
    level: open
    ruling: FEL-R45.fraction
    premises: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {value: {$date: '2031-04-17T12:30:45'}, premises: [FEL-R45.zone]}}
  - {name: today-has-no-time, source: 'today() = @2031-04-17', value: true}
  - name: today-without-a-clock
    source: 'today() > @2020-01-01'
    input: {}
    value: true
    ruling: FEL-R48.no-clock
    readings: {error: {value: null}}
  - name: now-without-a-clock
    source: 'year(now()) > 2020'
    input: {}
    value: true
    ruling: FEL-R48.no-clock
    readings: {error: {value: null}}
    tolerates: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {tolerates: [FEL-R45.zone]}}
  - name: day-of-now
    source: '[year(now()), month(now()), day(now())]'
    value: [2031, 4, 17]
    tolerates: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {tolerates: [FEL-R45.zone]}}
