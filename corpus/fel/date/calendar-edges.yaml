section: Semantics 3.5.4 Date Functions
level: open
rule: >-
  A whole month or year has passed when dateAdd gets no further than the later date. Years run from 0000 to 9999, and
  units are exact.
ruling: FEL-R46
defaults:
  diagnostics: false
cases:
  - {name: month-to-a-shorter-end, source: "dateDiff(@2031-02-28, @2031-01-31, 'months')", value: 1}
  - {name: month-short-of-a-leap-end, source: "dateDiff(@2032-02-28, @2032-01-31, 'months')", value: 0, level: must, tolerates: [FEL-R46]}
  - {name: month-to-a-shorter-end-negative, source: "dateDiff(@2031-01-31, @2031-02-28, 'months')", value: -1}
  - {name: month-to-day-30, source: "dateDiff(@2031-04-30, @2031-03-31, 'months')", value: 1}
  - {name: year-from-a-leap-day, source: "dateDiff(@2033-02-28, @2032-02-29, 'years')", value: 1}
  - {name: onto-the-last-day, source: "dateAdd(@9999-12-30, 1, 'days')", value: {$date: '9999-12-31'}, level: must, tolerates: [FEL-R46]}
  - {name: past-the-last-day, source: "dateAdd(@9999-12-31, 1, 'days')", value: null, diagnostics: true}
  - {name: past-the-last-month, source: "dateAdd(@9999-12-01, 1, 'months')", value: null, diagnostics: true}
  - {name: past-the-last-year, source: "dateAdd(@2031-04-17, 7969, 'years')", value: null, diagnostics: true}
  - {name: onto-the-first-day, source: "dateAdd(@0001-01-01, -1, 'years')", value: {$date: '0000-01-01'}}
  - {name: before-the-first-day, source: "dateAdd(@0000-01-01, -1, 'days')", value: null, diagnostics: true}
  - {name: before-the-first-month, source: "dateAdd(@0000-01-31, -1, 'months')", value: null, diagnostics: true}
  - {name: months-wrap-32-bits, source: "dateAdd(@2031-04-17, 4294967297, 'months')", value: null, diagnostics: true}
  - {name: years-past-64-bits, source: "dateAdd(@2031-04-17, -1e20, 'years')", value: null, diagnostics: true}
  - {name: add-unknown-unit, source: "dateAdd(@2031-04-17, 1, 'weeks')", value: null, diagnostics: true}
  - {name: add-singular-unit, source: "dateAdd(@2031-04-17, 1, 'day')", value: null, diagnostics: true}
  - name: difference-capital-unit
    source: "dateDiff(@2031-04-17, @2031-04-17, 'Days')"
    value: null
    diagnostics: true
  - {name: year-after-a-leap-day, source: "dateAdd(@2028-02-29, 1, 'years')", value: {$date: '2029-02-28'}}
