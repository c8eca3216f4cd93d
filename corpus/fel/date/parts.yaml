section: Semantics 3.5.4 Date Functions
level: must
rule: year, month and day give the parts of a date, months and days counting from 1.
defaults:
  diagnostics: false
cases:
  - {name: year, source: 'year(@2031-04-17)', value: 2031}
  - {name: month, source: 'month(@2031-04-17)', value: 4, note: JavaScript's months count from 0.}
  - {name: day, source: 'day(@2031-04-17)', value: 17, note: JavaScript's getDay is the weekday.}
  - name: new-year
    source: '[year(@2027-01-01), month(@2027-01-01), day(@2027-01-01)]'
    value: [2027, 1, 1]
    note: A local time zone or a week year moved the date.
  - {name: new-years-eve, source: '[year(@2030-12-31), month(@2030-12-31), day(@2030-12-31)]', value: [2030, 12, 31]}
  - {name: early-year, source: 'year(@0045-03-15)', value: 45}
  - {name: leap-day, source: 'day(@2032-02-29)', value: 29}
