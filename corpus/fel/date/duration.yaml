section: Semantics 3.5.4 Date Functions
level: must
rule: >-
  duration gives the milliseconds of an ISO 8601 duration, a year being 365 days and a month 30. Other text is an error.
cases:
  - {name: seconds, source: "duration('PT7S')", value: 7000, diagnostics: false}
  - {name: minutes, source: "duration('PT2M')", value: 120000, diagnostics: false}
  - {name: hours, source: "duration('PT3H')", value: 10800000, diagnostics: false}
  - {name: days, source: "duration('P2D')", value: 172800000, diagnostics: false}
  - {name: months, source: "duration('P2M')", value: 5184000000, diagnostics: false}
  - {name: years, source: "duration('P2Y')", value: 63072000000, diagnostics: false}
  - {name: every-part, source: "duration('P1Y2M3DT4H5M6S')", value: 36993906000, diagnostics: false}
  - {name: both-kinds-of-m, source: "duration('P1MT1M')", value: 2592060000, diagnostics: false}
  - {name: parts-left-out, source: "duration('P1YT1S')", value: 31536001000, diagnostics: false}
  - {name: zero, source: "duration('PT0S')", value: 0, diagnostics: false}
  - {name: past-the-next-unit, source: "duration('PT90M')", value: 5400000, diagnostics: false}
  - {name: every-digit, source: "duration('PT1234567890S')", value: 1234567890000, diagnostics: false}
  - name: negative
    source: "duration('-P1DT1S')"
    value: -86401000
    diagnostics: false
    note: The sign reached only the first part.
  - {name: blank, source: "duration('')", value: null, diagnostics: true}
  - {name: word, source: "duration('a day')", value: null, diagnostics: true}
  - {name: no-p, source: "duration('1D')", value: null, diagnostics: true}
  - {name: no-unit, source: "duration('P1')", value: null, diagnostics: true}
  - {name: no-number, source: "duration('PD')", value: null, diagnostics: true}
  - {name: no-number-in-the-time, source: "duration('PTS')", value: null, diagnostics: true}
  - {name: unknown-unit, source: "duration('P1X')", value: null, diagnostics: true}
  - {name: hours-before-t, source: "duration('P1H')", value: null, diagnostics: true}
  - {name: seconds-before-t, source: "duration('P1S')", value: null, diagnostics: true}
  - {name: days-after-t, source: "duration('PT1D')", value: null, diagnostics: true}
  - {name: date-out-of-order, source: "duration('P1D1Y')", value: null, diagnostics: true}
  - {name: time-out-of-order, source: "duration('PT1S1H')", value: null, diagnostics: true}
  - {name: unit-twice, source: "duration('P1D1D')", value: null, diagnostics: true}
  - {name: t-twice, source: "duration('PT1HT1M')", value: null, diagnostics: true}
  - {name: two-signs, source: "duration('--P1D')", value: null, diagnostics: true}
  - name: trailing-text
    source: "duration('P1Dx')"
    value: null
    diagnostics: true
    tolerates: [FEL-R47.duration-text]
  - {name: trailing-number, source: "duration('PT1H5')", value: null, diagnostics: true}
  - {name: leading-text, source: "duration('xP1D')", value: null, diagnostics: true}
  - {name: arabic-digit, source: "duration('P٣D')", value: null, diagnostics: true}
  - {name: years-twice, source: "duration('P1Y1Y')", value: null, diagnostics: true}
  - {name: months-twice, source: "duration('P1M1M')", value: null, diagnostics: true}
  - {name: hours-twice, source: "duration('PT1H1H')", value: null, diagnostics: true}
  - {name: minutes-twice, source: "duration('PT1M1M')", value: null, diagnostics: true}
  - {name: seconds-twice, source: "duration('PT1S1S')", value: null, diagnostics: true}
  - {name: no-number-later, source: "duration('P1YD')", value: null, diagnostics: true}
  - {name: past-32-bits, source: "duration('P4294967297D')", value: 371085174460800000, diagnostics: false}
  - {name: seconds-past-32-bits, source: "duration('PT4294967297S')", value: 4294967297000, diagnostics: false}
  - name: past-64-bits
    source: "duration('P1000000000Y')"
    one_of: [{value: 31536000000000000000, diagnostics: false}, {value: null, diagnostics: true}]
  - name: far-past-64-bits
    source: "duration('P100000000000000000000000000000Y') > 0"
    one_of: [{value: null, diagnostics: true}, {value: true, diagnostics: false}]
    tolerates: [FEL-R29.range]
