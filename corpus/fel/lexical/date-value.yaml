section: Grammar 3.6 Date and DateTime Literals
level: must
rule: A date literal denotes that day of the calendar.
defaults:
  diagnostics: false
cases:
  - {name: plain, source: '@2031-04-17', value: {$date: '2031-04-17'}}
  - {name: first-of-the-year, source: '@2031-01-01', value: {$date: '2031-01-01'}}
  - {name: last-of-the-year, source: '@2031-12-31', value: {$date: '2031-12-31'}}
  - {name: leap-day, source: '@2032-02-29', value: {$date: '2032-02-29'}}
  - {name: leap-day-of-a-fourth-century, source: '@2000-02-29', value: {$date: '2000-02-29'}}
  - {name: before-the-epoch, source: '@1815-06-18', value: {$date: '1815-06-18'}}
  - name: two-digit-year
    source: '@0099-03-01'
    value: {$date: '0099-03-01'}
    note: JavaScript's Date reads year 99 as 1999.
  - {name: last-year, source: '@9999-12-31', value: {$date: '9999-12-31'}}
