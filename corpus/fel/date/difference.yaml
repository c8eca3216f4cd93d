section: Semantics 3.5.4 Date Functions
level: must
rule: dateDiff gives the first date minus the second, in days, or in whole months or years cut towards zero.
cases:
  - {name: days, source: "dateDiff(@2031-04-17, @2031-04-07, 'days')", value: 10, diagnostics: false}
  - {name: days-negative, source: "dateDiff(@2031-04-07, @2031-04-17, 'days')", value: -10, diagnostics: false}
  - {name: days-zero, source: "dateDiff(@2031-04-17, @2031-04-17, 'days')", value: 0, diagnostics: false}
  - {name: days-over-a-leap-day, source: "dateDiff(@2032-03-01, @2032-02-28, 'days')", value: 2, diagnostics: false}
  - {name: days-over-a-century, source: "dateDiff(@2100-03-01, @2100-02-28, 'days')", value: 1, diagnostics: false}
  - name: days-over-a-clock-change
    source: "dateDiff(@2031-04-01, @2031-03-01, 'days')"
    value: 31
    diagnostics: false
    note: Local midnights are not all 24 hours apart.
  - name: days-in-four-centuries
    source: "dateDiff(@2200-01-01, @1800-01-01, 'days')"
    value: 146097
    diagnostics: false
  - {name: months-exact, source: "dateDiff(@2031-07-15, @2031-04-15, 'months')", value: 3, diagnostics: false}
  - name: months-a-day-short
    source: "dateDiff(@2031-07-14, @2031-04-15, 'months')"
    value: 2
    diagnostics: false
    note: Only the month numbers were subtracted.
  - {name: months-not-rounded, source: "dateDiff(@2031-07-28, @2031-04-01, 'months')", value: 3, diagnostics: false}
  - {name: months-over-years, source: "dateDiff(@2033-02-10, @2030-11-10, 'months')", value: 27, diagnostics: false}
  - name: months-of-28-days
    source: "dateDiff(@2031-03-01, @2031-02-01, 'months')"
    value: 1
    diagnostics: false
    note: A month was taken as 30 days.
  - {name: months-under-one, source: "dateDiff(@2031-05-02, @2031-04-27, 'months')", value: 0, diagnostics: false}
  - {name: months-zero, source: "dateDiff(@2031-04-17, @2031-04-17, 'months')", value: 0, diagnostics: false}
  - {name: months-negative-exact, source: "dateDiff(@2031-04-15, @2031-07-15, 'months')", value: -3, diagnostics: false}
  - name: months-negative-cut
    source: "dateDiff(@2031-04-15, @2031-07-14, 'months')"
    value: -2
    diagnostics: false
    note: Flooring gives -3.
  - name: months-negative-under-one
    source: "dateDiff(@2031-04-10, @2031-04-20, 'months')"
    value: 0
    diagnostics: false
  - {name: years-on-the-day, source: "dateDiff(@2031-04-17, @2013-04-17, 'years')", value: 18, diagnostics: false}
  - name: years-a-day-short
    source: "dateDiff(@2031-04-16, @2013-04-17, 'years')"
    value: 17
    diagnostics: false
    note: A year was taken as 365 days.
  - {name: years-a-month-short, source: "dateDiff(@2031-03-20, @2013-04-17, 'years')", value: 17, diagnostics: false}
  - {name: years-under-one, source: "dateDiff(@2031-01-01, @2030-12-20, 'years')", value: 0, diagnostics: false}
  - {name: years-negative-exact, source: "dateDiff(@2013-04-17, @2031-04-17, 'years')", value: -18, diagnostics: false}
  - name: years-negative-cut
    source: "dateDiff(@2013-04-17, @2031-04-16, 'years')"
    value: -17
    diagnostics: false
    note: Flooring gives -18.
  - name: unknown-unit
    source: "dateDiff(@2031-04-17, @2031-04-03, 'weeks')"
    one_of: [{error: [syntax, static]}, {value: null, diagnostics: true}]
    ruling: FEL-R46.unit
  - name: days-from-a-two-digit-year
    source: "dateDiff(@0100-01-01, @0099-12-31, 'days')"
    value: 1
    diagnostics: false
  - name: whole-calendar
    source: "[dateDiff(@9999-12-31, @0001-01-01, 'days'), dateDiff(@9999-12-31, @0001-01-01, 'months')]"
    value: [3652058, 119987]
    diagnostics: false
