section: Semantics 3.5.4 Date Functions
level: must
rule: dateAdd moves a date by days, months or years. A day that the new month lacks becomes its last.
defaults:
  diagnostics: false
cases:
  - {name: days, source: "dateAdd(@2031-04-17, 5, 'days')", value: {$date: '2031-04-22'}}
  - {name: zero, source: "dateAdd(@2031-04-17, 0, 'days')", value: {$date: '2031-04-17'}}
  - {name: days-into-next-year, source: "dateAdd(@2031-12-31, 1, 'days')", value: {$date: '2032-01-01'}}
  - {name: days-onto-a-leap-day, source: "dateAdd(@2032-02-28, 1, 'days')", value: {$date: '2032-02-29'}}
  - {name: days-over-a-century, source: "dateAdd(@2100-02-28, 1, 'days')", value: {$date: '2100-03-01'}}
  - {name: days-back, source: "dateAdd(@2031-03-01, -1, 'days')", value: {$date: '2031-02-28'}}
  - {name: days-before-the-epoch, source: "dateAdd(@1970-01-01, -1, 'days')", value: {$date: '1969-12-31'}}
  - {name: many-days, source: "dateAdd(@1800-01-01, 146097, 'days')", value: {$date: '2200-01-01'}}
  - {name: months, source: "dateAdd(@2031-04-17, 2, 'months')", value: {$date: '2031-06-17'}}
  - {name: months-onto-december, source: "dateAdd(@2031-04-17, 8, 'months')", value: {$date: '2031-12-17'}}
  - {name: months-into-next-year, source: "dateAdd(@2031-04-17, 9, 'months')", value: {$date: '2032-01-17'}}
  - name: months-back-into-last-year
    source: "dateAdd(@2031-01-17, -1, 'months')"
    value: {$date: '2030-12-17'}
    note: A truncated remainder gives month 0.
  - {name: months-back-over-years, source: "dateAdd(@2031-04-17, -28, 'months')", value: {$date: '2028-12-17'}}
  - name: clamped-to-30
    source: "dateAdd(@2031-03-31, 1, 'months')"
    value: {$date: '2031-04-30'}
    note: JavaScript's Date rolls over into May.
    in_edition:
      '2026-05':
        value: {$date: '2031-04-30'}
        readings: {rolls-over: {value: {$date: '2031-05-01'}, diagnostics: false}}
        ruling: FEL-R46.short-month
  - name: clamped-to-28
    source: "dateAdd(@2031-01-30, 1, 'months')"
    value: {$date: '2031-02-28'}
    in_edition:
      '2026-05':
        value: {$date: '2031-02-28'}
        readings: {rolls-over: {value: {$date: '2031-03-02'}, diagnostics: false}}
        ruling: FEL-R46.short-month
  - name: clamped-to-29
    source: "dateAdd(@2031-12-31, 2, 'months')"
    value: {$date: '2032-02-29'}
    in_edition:
      '2026-05':
        value: {$date: '2032-02-29'}
        readings: {rolls-over: {value: {$date: '2032-03-02'}, diagnostics: false}}
        ruling: FEL-R46.short-month
  - name: clamped-going-back
    source: "dateAdd(@2031-03-31, -1, 'months')"
    value: {$date: '2031-02-28'}
    in_edition:
      '2026-05':
        value: {$date: '2031-02-28'}
        readings: {rolls-over: {value: {$date: '2031-03-03'}, diagnostics: false}}
        ruling: FEL-R46.short-month
  - name: clamped-only-at-the-end
    source: "dateAdd(@2031-01-31, 2, 'months')"
    value: {$date: '2031-03-31'}
    note: Months were added one at a time.
  - {name: month-end-does-not-stick, source: "dateAdd(@2031-02-28, 1, 'months')", value: {$date: '2031-03-28'}}
  - {name: years, source: "dateAdd(@2031-04-17, 3, 'years')", value: {$date: '2034-04-17'}}
  - {name: years-back, source: "dateAdd(@2031-04-17, -100, 'years')", value: {$date: '1931-04-17'}}
  - {name: leap-day-to-leap-day, source: "dateAdd(@2032-02-29, 4, 'years')", value: {$date: '2036-02-29'}}
  - name: two-digit-year
    source: "dateAdd(@0098-12-31, 1, 'days')"
    value: {$date: '0099-01-01'}
    note: JavaScript's Date reads year 98 as 1998.
  - {name: many-months, source: "dateAdd(@2031-04-17, 1201, 'months')", value: {$date: '2131-05-17'}}
  - {name: whole-calendar, source: "dateAdd(@0001-01-01, 3652058, 'days')", value: {$date: '9999-12-31'}}
