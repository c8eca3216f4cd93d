section: Semantics 3.4.1 Primitive Types
level: must
rule: A date-time is a date that keeps its time and its zone, and is compared as an instant. Most of this is open.
ruling: FEL-R45.zone
in_edition:
  '2026-05':
    section: Ratified 2 Type System
    rule: A date-time is a date with a clock time and no zone, ordered by that time.
    ruling: []
defaults:
  diagnostics: false
cases:
  - name: utc
    source: '@2031-04-17T08:05:59Z'
    value: {$date: '2031-04-17T08:05:59Z'}
    readings:
      dropped: {value: {$date: '2031-04-17T08:05:59'}, diagnostics: false}
      converted: {value: {$date: '2031-04-17T08:05:59+00:00'}, diagnostics: false}
    premises: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: {$date: '2031-04-17T08:05:59'}
        readings: {converted: {value: {$date: '2031-04-17T08:05:59Z'}, diagnostics: false}}
        ruling: FEL-R45.zone
        premises: []
  - name: no-zone
    source: '@2031-04-17T00:00:00'
    value: {$date: '2031-04-17T00:00:00'}
    ruling: FEL-R45.time
    readings:
      day-only: {value: {$date: '2031-04-17'}, diagnostics: false}
      own-type:
        one_of:
          - {value: {$date: '2031-04-17T00:00:00Z'}, diagnostics: false}
          - {value: {$date: '2031-04-17T00:00:00+00:00'}, diagnostics: false}
    in_edition: {'2026-05': {value: {$date: '2031-04-17T00:00:00'}}}
  - name: offset
    source: '@2031-04-17T23:59:59-03:30'
    value: {$date: '2031-04-17T23:59:59-03:30'}
    readings:
      dropped: {value: {$date: '2031-04-17T23:59:59'}, diagnostics: false}
      converted:
        one_of:
          - {value: {$date: '2031-04-18T03:29:59Z'}, diagnostics: false}
          - {value: {$date: '2031-04-18T03:29:59'}, diagnostics: false}
          - {value: {$date: '2031-04-18T03:29:59+00:00'}, diagnostics: false}
    premises: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: {$date: '2031-04-17T23:59:59'}
        readings:
          converted:
            one_of:
              - {value: {$date: '2031-04-18T03:29:59Z'}, diagnostics: false}
              - {value: {$date: '2031-04-18T03:29:59'}, diagnostics: false}
              - {value: {$date: '2031-04-18T03:29:59+00:00'}, diagnostics: false}
        ruling: FEL-R45.zone
        premises: []
  - name: widest-offset
    source: '@2031-04-17T08:05:59+23:59'
    value: {$date: '2031-04-17T08:05:59+23:59'}
    level: open
    premises: [FEL-R45.time]
    in_edition: {'2026-05': {value: {$date: '2031-04-17T08:05:59'}, ruling: FEL-R45.zone, premises: []}}
  - name: from-the-instance
    source: '$at'
    input: {data: {at: {$date: '2031-04-17T08:05:59+02:00'}}}
    value: {$date: '2031-04-17T08:05:59+02:00'}
    readings:
      dropped: {value: {$date: '2031-04-17T08:05:59'}, diagnostics: false}
      converted:
        one_of:
          - {value: {$date: '2031-04-17T06:05:59Z'}, diagnostics: false}
          - {value: {$date: '2031-04-17T06:05:59'}, diagnostics: false}
          - {value: {$date: '2031-04-17T06:05:59+00:00'}, diagnostics: false}
    premises: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: {$date: '2031-04-17T08:05:59'}
        readings:
          converted:
            one_of:
              - {value: {$date: '2031-04-17T06:05:59Z'}, diagnostics: false}
              - {value: {$date: '2031-04-17T06:05:59'}, diagnostics: false}
              - {value: {$date: '2031-04-17T06:05:59+00:00'}, diagnostics: false}
        ruling: FEL-R45.zone
        premises: []
  - name: type-name
    source: 'typeOf(@2031-04-17T08:05:59)'
    value: 'date'
    ruling: FEL-R45.time
    readings: {own-type: {one_of: [{value: dateTime, diagnostics: false}, {value: datetime, diagnostics: false}]}}
    in_edition: {'2026-05': {value: 'date'}}
  - name: seconds-count
    source: '@2031-04-17T08:05:58 < @2031-04-17T08:05:59'
    value: true
    ruling: FEL-R45.time
    readings: {day-only: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {value: true}}
  - name: minutes-outweigh-seconds
    source: '@2031-04-17T08:06:00 > @2031-04-17T08:05:59'
    value: true
    ruling: FEL-R45.time
    readings: {day-only: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {value: true}}
  - name: hours-outweigh-minutes
    source: '@2031-04-17T09:00:00 > @2031-04-17T08:59:59'
    value: true
    ruling: FEL-R45.time
    readings: {day-only: {value: false, diagnostics: false}}
    in_edition: {'2026-05': {value: true}}
  - name: days-outweigh-hours
    source: '@2031-04-18T00:00:00 > @2031-04-17T23:59:59'
    value: true
    ruling: []
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: east-offset
    source: '@2031-04-17T13:35:00+05:30 = @2031-04-17T08:05:00Z'
    value: true
    readings: {dropped: {value: false, diagnostics: false}}
    premises: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: false
        readings: {converted: {value: true, diagnostics: false}}
        ruling: FEL-R45.zone
        premises: []
  - name: west-offset
    source: '@2031-04-17T04:35:00-03:30 = @2031-04-17T08:05:00Z'
    value: true
    readings: {dropped: {value: false, diagnostics: false}}
    premises: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: false
        readings: {converted: {value: true, diagnostics: false}}
        ruling: FEL-R45.zone
        premises: []
  - name: offset-crosses-midnight
    source: '@2031-04-18T01:00:00+02:00 < @2031-04-17T23:30:00Z'
    value: true
    readings: {dropped: {value: false, diagnostics: false}}
    premises: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: false
        readings: {converted: {value: true, diagnostics: false}}
        ruling: FEL-R45.zone
        premises: []
  - name: same-text-other-zone
    source: '@2031-04-17T08:00:00+01:00 = @2031-04-17T08:00:00Z'
    value: false
    readings: {dropped: {value: true, diagnostics: false}}
    premises: [FEL-R45.time]
    in_edition:
      '2026-05':
        value: true
        readings: {converted: {value: false, diagnostics: false}}
        ruling: FEL-R45.zone
        premises: []
  - name: no-zone-is-utc
    source: '@2031-04-17T08:05:00 = @2031-04-17T08:05:00Z'
    value: true
    ruling: []
    premises: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {premises: [FEL-R45.zone]}}
  - name: no-time-is-midnight
    source: '@2031-04-17 = @2031-04-17T00:00:00'
    value: true
    ruling: FEL-R45.beside-a-date
    readings: {never-equal: {value: false, diagnostics: false}, type-error: {value: null, diagnostics: true}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: later-that-day
    source: '@2031-04-17 < @2031-04-17T00:00:01'
    value: true
    ruling: FEL-R45.beside-a-date
    readings: {by-day: {value: false, diagnostics: false}, type-error: {value: null, diagnostics: true}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: minimum-by-instant
    source: 'min([@2031-04-17T08:00:00Z, @2031-04-17T09:00:00+02:00])'
    value: {$date: '2031-04-17T09:00:00+02:00'}
    ruling: []
    premises: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {value: {$date: '2031-04-17T08:00:00'}, premises: [FEL-R45.zone, FEL-R54.min-max]}}
  - name: cast-from-text
    source: "date('2031-04-17T08:05:59+02:00')"
    value: {$date: '2031-04-17T08:05:59+02:00'}
    readings:
      dropped: {value: {$date: '2031-04-17T08:05:59'}, diagnostics: false}
      converted:
        one_of:
          - {value: {$date: '2031-04-17T06:05:59Z'}, diagnostics: false}
          - {value: {$date: '2031-04-17T06:05:59'}, diagnostics: false}
          - {value: {$date: '2031-04-17T06:05:59+00:00'}, diagnostics: false}
    premises: [FEL-R45.time, FEL-R45.text]
    in_edition:
      '2026-05':
        value: {$date: '2031-04-17T08:05:59'}
        readings:
          converted:
            one_of:
              - {value: {$date: '2031-04-17T06:05:59Z'}, diagnostics: false}
              - {value: {$date: '2031-04-17T06:05:59'}, diagnostics: false}
              - {value: {$date: '2031-04-17T06:05:59+00:00'}, diagnostics: false}
        ruling: FEL-R45.zone
        premises: [FEL-R45.text]
  - name: cast-from-text-without-zone
    source: "date('2031-04-17T08:05:59')"
    value: {$date: '2031-04-17T08:05:59'}
    ruling: FEL-R45.text
    readings: {dates-only: {value: null, diagnostics: true}}
    premises: [FEL-R45.time]
    in_edition: {'2026-05': {value: {$date: '2031-04-17T08:05:59'}, ruling: [], premises: []}}
  - name: cast-without-seconds
    source: "date('2031-04-17T08:05')"
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings:
      more-forms:
        one_of:
          - {value: {$date: '2031-04-17T08:05:00'}}
          - {value: {$date: '2031-04-17T08:05'}}
          - {value: {$date: '2031-04-17T08:05:00Z'}}
          - {value: {$date: '2031-04-17'}}
  - name: cast-with-a-bad-hour
    source: "date('2031-04-17T25:05:00')"
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings: {more-forms: {value: {$date: '2031-04-17'}}}
    in_edition: {'2026-05': {value: null, diagnostics: true, ruling: []}}
  - name: cast-with-trailing-text
    source: "date('2031-04-17T08:05:59Zx')"
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings: {more-forms: {one_of: [{value: {$date: '2031-04-17'}}, {value: {$date: '2031-04-17T08:05:59'}}]}}
  - name: cast-without-hyphens
    source: "date('20310417')"
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings: {more-forms: {value: {$date: '2031-04-17'}, diagnostics: false}}
  - name: written-day
    source: 'day(@2031-04-17T23:30:00-08:00)'
    value: 17
    readings: {converted: {value: 18, diagnostics: false}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {ruling: FEL-R45.zone, tolerates: []}}
  - name: written-year
    source: 'year(@2031-01-01T00:30:00+02:00)'
    value: 2031
    readings: {converted: {value: 2030, diagnostics: false}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {ruling: FEL-R45.zone, tolerates: []}}
  - name: difference-of-written-days
    source: "dateDiff(@2031-04-18T00:10:00, @2031-04-17T23:50:00, 'days')"
    value: 1
    ruling: FEL-R45.difference
    readings: {elapsed: {one_of: [{value: 0, diagnostics: false}, {value: 0.01389, diagnostics: false, digits: 3}]}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: adding-keeps-the-time
    source: "dateAdd(@2031-01-28T08:05:59, 1, 'months')"
    value: {$date: '2031-02-28T08:05:59'}
    ruling: FEL-R45.sum
    readings: {dropped: {value: {$date: '2031-02-28'}, diagnostics: false}}
    premises: [FEL-R45.time]
    in_edition: {'2026-05': {value: {$date: '2031-02-28'}, premises: []}}
  - name: cast-with-a-line-feed
    source: 'date(''2031-04-17\n'')'
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings: {more-forms: {value: {$date: '2031-04-17'}, diagnostics: false}}
    note: Python's $ also matches before a final line feed.
  - name: cast-of-a-week-date
    source: "date('2031-W16-4')"
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings: {more-forms: {value: {$date: '2031-04-17'}, diagnostics: false}}
    note: Python's fromisoformat reads it.
  - name: adding-keeps-the-zone
    source: "dateAdd(@2031-01-28T08:05:59+02:00, 1, 'days')"
    value: {$date: '2031-01-29T08:05:59+02:00'}
    ruling: []
    premises: [FEL-R45.time, FEL-R45.zone, FEL-R45.sum]
    in_edition: {'2026-05': {value: {$date: '2031-01-29'}, premises: [], tolerates: [FEL-R45.zone]}}
  - name: parts
    source: '[year(@2031-04-17T12:05:59), month(@2031-04-17T12:05:59), day(@2031-04-17T12:05:59)]'
    value: [2031, 4, 17]
    ruling: []
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: same-moment
    source: '@2031-04-17T08:05:59 = @2031-04-17T08:05:59'
    value: true
    ruling: []
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: one-zone-orders-by-clock
    source: '@2031-04-17T08:00:00+02:00 > @2031-04-16T09:00:00+02:00'
    value: true
    ruling: []
    tolerates: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {tolerates: [FEL-R45.zone]}}
  - name: as-text
    source: 'string(@2031-04-17T08:05:09)'
    value: '2031-04-17T08:05:09'
    ruling: FEL-R45.time
    readings:
      day-only: {value: '2031-04-17', diagnostics: false}
      own-type:
        one_of:
          - {value: '2031-04-17T08:05:09Z', diagnostics: false}
          - {value: '2031-04-17T08:05:09+00:00', diagnostics: false}
    in_edition: {'2026-05': {value: '2031-04-17T08:05:09'}}
  - name: next-day
    source: '@2031-04-18 > @2031-04-17T23:59:59'
    value: true
    ruling: FEL-R45.beside-a-date
    readings: {type-error: {value: null, diagnostics: true}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: fraction-in-the-data
    source: 'day($at)'
    input: {data: {at: {$date: '2031-04-17T12:05:59.250Z'}}}
    value: 17
    ruling: []
    tolerates: [FEL-R45.time, FEL-R45.zone, FEL-R45.fraction]
    in_edition: {'2026-05': {tolerates: [FEL-R45.zone, FEL-R45.fraction]}}
  - name: fraction-counts
    source: '$a < $b'
    input: {data: {a: {$date: '2031-04-17T12:05:59.25'}, b: {$date: '2031-04-17T12:05:59.3'}}}
    value: true
    ruling: FEL-R45.fraction
    readings: {dropped: {value: false, diagnostics: false}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: small-fraction-counts
    source: '$a < $b'
    input: {data: {a: {$date: '2031-04-17T12:05:59.000001'}, b: {$date: '2031-04-17T12:05:59.000002'}}}
    value: true
    ruling: FEL-R45.fraction
    readings: {dropped: {value: false, diagnostics: false}, other-precision: {value: false, diagnostics: false}}
    tolerates: [FEL-R45.time]
    in_edition: {'2026-05': {tolerates: []}}
  - name: fraction-in-a-cast
    source: "day(date('2031-04-17T12:05:59.250'))"
    value: 17
    ruling: FEL-R45.fraction
    readings: {refused: {value: null, diagnostics: true}}
    tolerates: [FEL-R45.time, FEL-R45.text]
    in_edition: {'2026-05': {tolerates: [FEL-R45.text]}}
  - name: fraction-of-the-clock
    source: 'now() = @2031-04-17T12:05:59Z'
    input: {now: '2031-04-17T12:05:59.250Z'}
    value: true
    ruling: FEL-R45.fraction
    readings: {other-precision: {value: false, diagnostics: false}}
    tolerates: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {tolerates: [FEL-R45.zone]}}
  - name: cast-with-a-zone
    source: "day(date('2031-04-17T12:05:59Z'))"
    value: 17
    ruling: FEL-R45.text
    readings: {dates-only: {value: null, diagnostics: true}}
    tolerates: [FEL-R45.time, FEL-R45.zone]
    in_edition: {'2026-05': {tolerates: [FEL-R45.zone]}}
  - name: cast-with-a-blank-for-t
    source: "day(date('2031-04-17 12:05:59'))"
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings: {more-forms: {value: 17, diagnostics: false}}
  - name: cast-of-a-month
    source: "date('2031-04')"
    value: null
    diagnostics: true
    ruling: FEL-R45.text
    readings: {more-forms: {value: {$date: '2031-04-01'}, diagnostics: false}}
