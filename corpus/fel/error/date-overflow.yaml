section: Semantics 3.10.2 Evaluation Errors
level: must
rule: A date that dateAdd cannot reach becomes the nearest valid one, or else null with a diagnostic.
cases:
  - name: leap-day-to-a-common-year
    source: "dateAdd(@2032-02-29, 1, 'years')"
    one_of: [{value: {$date: '2033-02-28'}}, {value: {$date: '2033-03-01'}}]
    tolerates: [FEL-R46]
  - name: days-past-any-calendar
    source: "dateAdd(@2031-04-17, 1e20, 'days')"
    one_of: [{value: null, diagnostics: true}, {value: {$date: '9999-12-31'}}]
    tolerates: [FEL-R29, FEL-R46]
