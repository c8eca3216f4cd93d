section: Semantics 3.4.1 Primitive Types
level: open
rule: >-
  A date-time is a date that keeps its text. It is compared as an instant, and otherwise stands for the day that is
  written.
ruling: FEL-R45
defaults:
  diagnostics: false
cases:
  - {name: utc, source: '@2031-04-17T08:05:59Z', value: {$date: '2031-04-17T08:05:59Z'}}
  - {name: no-zone, source: '@2031-04-17T00:00:00', value: {$date: '2031-04-17T00:00:00'}}
  - {name: offset, source: '@2031-04-17T23:59:59-03:30', value: {$date: '2031-04-17T23:59:59-03:30'}}
  - {name: widest-offset, source: '@2031-04-17T08:05:59+23:59', value: {$date: '2031-04-17T08:05:59+23:59'}}
  - name: from-the-instance
    source: '$at'
    input: {data: {at: {$date: '2031-04-17T08:05:59+02:00'}}}
    value: {$date: '2031-04-17T08:05:59+02:00'}
  - {name: type-name, source: 'typeOf(@2031-04-17T08:05:59Z)', value: 'date'}
  - {name: seconds-count, source: '@2031-04-17T08:05:58Z < @2031-04-17T08:05:59Z', value: true}
  - {name: minutes-outweigh-seconds, source: '@2031-04-17T08:06:00Z > @2031-04-17T08:05:59Z', value: true}
  - {name: hours-outweigh-minutes, source: '@2031-04-17T09:00:00Z > @2031-04-17T08:59:59Z', value: true}
  - {name: days-outweigh-hours, source: '@2031-04-18 > @2031-04-17T23:59:59Z', value: true}
  - {name: east-offset, source: '@2031-04-17T13:35:00+05:30 = @2031-04-17T08:05:00Z', value: true}
  - {name: west-offset, source: '@2031-04-17T04:35:00-03:30 = @2031-04-17T08:05:00Z', value: true}
  - {name: offset-crosses-midnight, source: '@2031-04-18T01:00:00+02:00 < @2031-04-17T23:30:00Z', value: true}
  - {name: same-text-other-zone, source: '@2031-04-17T08:00:00+01:00 = @2031-04-17T08:00:00Z', value: false}
  - {name: no-zone-is-utc, source: '@2031-04-17T08:05:00 = @2031-04-17T08:05:00Z', value: true}
  - {name: no-time-is-midnight, source: '@2031-04-17 = @2031-04-17T00:00:00Z', value: true}
  - {name: later-that-day, source: '@2031-04-17 < @2031-04-17T00:00:01', value: true}
  - name: minimum-by-instant
    source: 'min([@2031-04-17T08:00:00Z, @2031-04-17T09:00:00+02:00])'
    value: {$date: '2031-04-17T09:00:00+02:00'}
  - {name: cast-from-text, source: "date('2031-04-17T08:05:59+02:00')", value: {$date: '2031-04-17T08:05:59+02:00'}}
  - {name: cast-from-text-without-zone, source: "date('2031-04-17T08:05:59')", value: {$date: '2031-04-17T08:05:59'}}
  - {name: cast-without-seconds, source: "date('2031-04-17T08:05')", value: null, diagnostics: true}
  - {name: cast-with-a-bad-hour, source: "date('2031-04-17T24:05:00Z')", value: null, diagnostics: true}
  - {name: cast-with-trailing-text, source: "date('2031-04-17T08:05:59Zx')", value: null, diagnostics: true}
  - {name: cast-without-hyphens, source: "date('20310417')", value: null, diagnostics: true}
  - {name: written-day, source: 'day(@2031-04-17T23:30:00-08:00)', value: 17}
  - {name: written-year, source: 'year(@2031-01-01T00:30:00+02:00)', value: 2031}
  - name: difference-of-written-days
    source: "dateDiff(@2031-04-18T00:10:00Z, @2031-04-17T23:50:00Z, 'days')"
    value: 1
  - name: adding-keeps-the-time
    source: "dateAdd(@2031-01-31T08:05:59+02:00, 1, 'months')"
    value: {$date: '2031-02-28T08:05:59+02:00'}
  - name: cast-with-a-line-feed
    source: 'date(''2031-04-17\n'')'
    value: null
    diagnostics: true
    note: Python's $ also matches before a final line feed.
  - name: cast-of-a-week-date
    source: "date('2031-W16-4')"
    value: null
    diagnostics: true
    note: Python's fromisoformat reads it.
