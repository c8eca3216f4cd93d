section: Semantics 3.5.4 Date Functions
level: open
rule: A time is exactly HH:MM:SS. A duration needs a part, has no weeks, and allows a fraction on its seconds only.
ruling: FEL-R47
defaults:
  diagnostics: false
cases:
  - {name: no-seconds, source: "hours('17:42')", value: null, diagnostics: true}
  - {name: one-digit-hour, source: "hours('7:42:09')", value: null, diagnostics: true}
  - {name: one-digit-second, source: "seconds('17:42:9')", value: null, diagnostics: true}
  - {name: zone, source: "hours('17:42:09Z')", value: null, diagnostics: true}
  - {name: fraction, source: "seconds('17:42:09.5')", value: null, diagnostics: true}
  - {name: four-parts, source: "minutes('17:42:09:00')", value: null, diagnostics: true}
  - {name: no-colons, source: "hours('174209')", value: null, diagnostics: true}
  - {name: hour-24, source: "hours('24:00:00')", value: null, diagnostics: true}
  - {name: leap-second, source: "seconds('23:59:60')", value: null, diagnostics: true}
  - {name: p-alone, source: "duration('P')", value: null, diagnostics: true}
  - {name: pt-alone, source: "duration('PT')", value: null, diagnostics: true}
  - {name: t-without-a-part, source: "duration('P1DT')", value: null, diagnostics: true}
  - {name: weeks, source: "duration('P1W')", value: null, diagnostics: true}
  - {name: fraction-of-a-second, source: "duration('PT1.25S')", value: 1250}
  - {name: fraction-of-a-millisecond, source: "duration('PT0.0005S')", value: 0.5}
  - {name: fraction-without-digits, source: "duration('PT1.S')", value: null, diagnostics: true}
  - {name: fraction-without-an-integer, source: "duration('PT.5S')", value: null, diagnostics: true}
  - {name: fraction-of-a-minute, source: "duration('PT1.5M')", value: null, diagnostics: true}
  - {name: fraction-of-an-hour, source: "duration('PT1.5H')", value: null, diagnostics: true}
  - {name: fraction-of-a-day, source: "duration('P0.5D')", value: null, diagnostics: true}
  - {name: plus-sign, source: "duration('+P1D')", value: null, diagnostics: true}
  - {name: signed-part, source: "duration('P-1D')", value: null, diagnostics: true}
  - {name: lower-case, source: "duration('p1d')", value: null, diagnostics: true}
  - name: time-with-a-line-feed
    source: 'hours(''17:42:09\n'')'
    value: null
    diagnostics: true
    note: Python's $ also matches before a final line feed.
  - {name: duration-with-a-line-feed, source: 'duration(''P1D\n'')', value: null, diagnostics: true}
  - {name: fraction-twice, source: "duration('PT1.2.3S')", value: null, diagnostics: true}
  - {name: fraction-with-a-comma, source: "duration('PT1,5S')", value: null, diagnostics: true}
  - {name: three-digit-hour, source: "hours('017:42:09')", value: null, diagnostics: true}
