section: Semantics 3.5.4 Date Functions
level: must
rule: Units are exact. A whole month at a month's end, and the ends of the calendar, are open.
ruling: FEL-R46.years
cases:
  - name: month-to-a-shorter-end
    source: "dateDiff(@2031-02-28, @2031-01-31, 'months')"
    value: 1
    diagnostics: false
    ruling: FEL-R46.whole-month
    readings: {day-number: {value: 0, diagnostics: false}}
  - name: month-short-of-a-leap-end
    source: "dateDiff(@2032-02-28, @2032-01-31, 'months')"
    value: 0
    diagnostics: false
    ruling: []
  - name: month-to-a-shorter-end-negative
    source: "dateDiff(@2031-01-31, @2031-02-28, 'months')"
    value: -1
    diagnostics: false
    ruling: FEL-R46.whole-month
    readings: {day-number: {value: 0, diagnostics: false}}
  - name: month-to-day-30
    source: "dateDiff(@2031-04-30, @2031-03-31, 'months')"
    value: 1
    diagnostics: false
    ruling: FEL-R46.whole-month
    readings: {day-number: {value: 0, diagnostics: false}}
  - name: year-from-a-leap-day
    source: "dateDiff(@2033-02-28, @2032-02-29, 'years')"
    value: 1
    diagnostics: false
    ruling: FEL-R46.whole-month
    readings: {day-number: {value: 0, diagnostics: false}}
  - name: onto-the-last-day
    source: "dateAdd(@9999-12-30, 1, 'days')"
    value: {$date: '9999-12-31'}
    diagnostics: false
    ruling: []
  - name: past-the-last-day
    source: "year(dateAdd(@9999-12-31, 1, 'days'))"
    value: null
    diagnostics: true
    readings: {clamped: {value: 9999}, wider: {value: 10000, diagnostics: false}}
  - name: past-the-last-month
    source: "year(dateAdd(@9999-12-01, 1, 'months'))"
    value: null
    diagnostics: true
    readings: {clamped: {value: 9999}, wider: {value: 10000, diagnostics: false}}
  - name: past-the-last-year
    source: "year(dateAdd(@2031-04-17, 7969, 'years'))"
    value: null
    diagnostics: true
    readings: {clamped: {value: 9999}, wider: {value: 10000, diagnostics: false}}
  - name: onto-the-first-day
    source: "year(dateAdd(@0001-01-01, -1, 'years'))"
    value: 0
    diagnostics: false
    readings: {from-year-one: {value: null, diagnostics: true}, clamped: {value: 1}}
  - name: before-the-first-day
    source: "year(dateAdd(@0000-01-01, -1, 'days'))"
    value: null
    diagnostics: true
    readings: {wider: {value: -1, diagnostics: false}, clamped: {one_of: [{value: 0}, {value: 1}]}}
  - name: before-the-first-month
    source: "year(dateAdd(@0000-01-31, -1, 'months'))"
    value: null
    diagnostics: true
    readings: {wider: {value: -1, diagnostics: false}, clamped: {one_of: [{value: 0}, {value: 1}]}}
  - name: months-wrap-32-bits
    source: "year(dateAdd(@2031-04-17, 4294967297, 'months'))"
    value: null
    diagnostics: true
    readings: {wider: {value: 357915972, diagnostics: false}, clamped: {value: 9999}}
  - name: years-past-64-bits
    source: "dateAdd(@2031-04-17, -1e20, 'years')"
    value: null
    diagnostics: true
    readings: {clamped: {one_of: [{value: {$date: '0000-01-01'}}, {value: {$date: '0001-01-01'}}]}}
  - name: add-unknown-unit
    source: "dateAdd(@2031-04-17, 1, 'weeks')"
    one_of: [{value: null, diagnostics: true}, {error: static}]
    ruling: FEL-R46.unit
  - name: add-singular-unit
    source: "dateAdd(@2031-04-17, 1, 'day')"
    one_of: [{value: null, diagnostics: true}, {error: static}]
    ruling: FEL-R46.unit
  - name: difference-capital-unit
    source: "dateDiff(@2031-04-17, @2031-04-17, 'Days')"
    one_of: [{value: null, diagnostics: true}, {error: static}]
    ruling: FEL-R46.unit
  - name: year-after-a-leap-day
    source: "dateAdd(@2028-02-29, 1, 'years')"
    value: {$date: '2029-02-28'}
    diagnostics: false
    ruling: FEL-R46.short-month
    readings: {rolls-over: {value: {$date: '2029-03-01'}, diagnostics: false}}
  - name: add-nothing-of-an-unknown-unit
    source: "dateAdd(@2031-04-17, 0, 'hours')"
    one_of: [{value: null, diagnostics: true}, {error: static}]
    ruling: FEL-R46.unit
