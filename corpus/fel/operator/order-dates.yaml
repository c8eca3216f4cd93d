section: Semantics 3.3 Operators
level: must
rule: Dates are ordered in time.
defaults:
  diagnostics: false
cases:
  - {name: year-before-month, source: '@2030-12-31 < @2031-01-01', value: true}
  - {name: month-before-day, source: '@2031-02-01 > @2031-01-31', value: true}
  - {name: early-year, source: '@0999-01-01 < @1000-01-01', value: true}
  - {name: across-the-epoch, source: '@1969-12-31 < @1970-01-01', value: true}
