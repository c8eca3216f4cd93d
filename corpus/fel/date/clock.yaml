section: Semantics 3.5.4 Date Functions
level: must
rule: today and now give dates from the clock.
defaults:
  input: {now: '2031-04-17T12:30:45Z'}
  diagnostics: false
cases:
  - {name: today-is-a-date, source: 'typeOf(today())', value: 'date', tolerates: [FEL-R48]}
  - {name: now-is-a-date, source: 'isDate(now())', value: true, tolerates: [FEL-R48, FEL-R45]}
  - {name: today-in-any-zone, source: '[year(today()), month(today())]', value: [2031, 4], tolerates: [FEL-R48]}
  - {name: today, source: 'today()', value: {$date: '2031-04-17'}, level: open, ruling: FEL-R48}
  - {name: now, source: 'now()', value: {$date: '2031-04-17T12:30:45Z'}, level: open, ruling: FEL-R48}
  - {name: today-has-no-time, source: 'today() = @2031-04-17', value: true, level: open, ruling: FEL-R48}
  - {name: today-without-a-clock, source: 'today() > @2020-01-01', input: {}, value: true, level: open, ruling: FEL-R48}
  - {name: now-without-a-clock, source: 'now() > @2020-01-01', input: {}, value: true, level: open, ruling: FEL-R48}
