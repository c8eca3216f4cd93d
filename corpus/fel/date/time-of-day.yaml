section: Semantics 3.5.4 Date Functions
level: must
rule: >-
  hours, minutes and seconds take a time string apart, time builds one, and timeDiff gives the first minus the second in
  seconds.
defaults:
  diagnostics: true
cases:
  - {name: hours, source: "hours('17:42:09')", value: 17, diagnostics: false, ruling: FEL-R39.signatures}
  - {name: minutes, source: "minutes('17:42:09')", value: 42, diagnostics: false}
  - {name: seconds, source: "seconds('17:42:09')", value: 9, diagnostics: false}
  - name: midnight
    source: "[hours('00:00:00'), minutes('00:00:00'), seconds('00:00:00')]"
    value: [0, 0, 0]
    diagnostics: false
  - name: last-second
    source: "[hours('23:59:59'), minutes('23:59:59'), seconds('23:59:59')]"
    value: [23, 59, 59]
    diagnostics: false
  - {name: leading-zero-is-not-octal, source: "hours('08:09:00')", value: 8, diagnostics: false}
  - name: hours-of-a-word
    source: "hours('noon')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
  - name: minutes-of-a-blank
    source: "minutes('')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
  - name: seconds-of-letters
    source: "seconds('aa:bb:cc')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
  - name: hour-25
    source: "hours('25:00:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
  - name: minute-60
    source: "minutes('10:60:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
  - name: second-61
    source: "seconds('10:00:61')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
  - name: bad-minute-under-hours
    source: "hours('10:99:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 10, diagnostics: false}}
    note: Only the part asked for was checked.
  - name: signed-part
    source: "hours('+1:00:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 1, diagnostics: false}}
  - name: arabic-digits
    source: "hours('١٠:00:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}, more-forms: {value: 10, diagnostics: false}}
  - {name: time, source: 'time(17, 42, 19)', value: '17:42:19', diagnostics: false}
  - {name: time-pads, source: 'time(7, 4, 9)', value: '07:04:09', diagnostics: false}
  - {name: time-lowest, source: 'time(0, 0, 0)', value: '00:00:00', diagnostics: false}
  - {name: time-highest, source: 'time(23, 59, 59)', value: '23:59:59', diagnostics: false}
  - {name: time-with-a-scale, source: 'time(7.0, 4.00, 9)', value: '07:04:09', diagnostics: false}
  - {name: time-hour-24, source: 'time(24, 0, 0)', value: null}
  - {name: time-minute-60, source: 'time(0, 60, 0)', value: null}
  - {name: time-second-60, source: 'time(0, 0, 60)', value: null}
  - {name: time-negative-hour, source: 'time(-1, 0, 0)', value: null}
  - {name: time-negative-minute, source: 'time(0, -1, 0)', value: null}
  - {name: time-negative-second, source: 'time(0, 0, -1)', value: null}
  - {name: time-wraps-32-bits, source: 'time(4294967297, 0, 0)', value: null}
  - {name: difference, source: "timeDiff('12:20:35', '10:05:10')", value: 8125, diagnostics: false}
  - {name: difference-negative, source: "timeDiff('10:00:00', '10:00:01')", value: -1, diagnostics: false}
  - {name: difference-zero, source: "timeDiff('10:00:00', '10:00:00')", value: 0, diagnostics: false}
  - {name: difference-does-not-wrap, source: "timeDiff('00:00:00', '23:59:59')", value: -86399, diagnostics: false}
  - name: difference-bad-first
    source: "timeDiff('noon', '10:00:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: null, ruling: [], tolerates: [FEL-R47.time-text]}}
  - name: difference-bad-second
    source: "timeDiff('10:00:00', 'noon')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: null, ruling: [], tolerates: [FEL-R47.time-text]}}
  - {name: time-wraps-8-bits, source: 'time(0, 257, 0)', value: null}
  - {name: time-past-64-bits, source: 'time(0, 0, 1e20)', value: null}
  - name: difference-of-a-huge-hour
    source: "timeDiff('9223372036854775807:00:00', '10:00:00')"
    value: null
    ruling: FEL-R47.time-text
    readings: {silent: {value: null, diagnostics: false}}
    in_edition: {'2026-05': {value: null, ruling: [], tolerates: [FEL-R47.time-text]}}
