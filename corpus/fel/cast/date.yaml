section: Semantics 3.4.3 Coercion Rules
level: must
rule: date reads an ISO 8601 date, and any text that is no valid date is an error.
defaults:
  diagnostics: false
cases:
  - {name: plain, source: "date('2031-04-17')", value: {$date: '2031-04-17'}}
  - {name: leap-day, source: "date('2032-02-29')", value: {$date: '2032-02-29'}}
  - {name: equals-a-literal, source: "date('2031-12-31') = @2031-12-31", value: true}
  - name: common-year
    source: "date('2031-02-29')"
    value: null
    diagnostics: true
    note: JavaScript's Date rolls over into March.
  - {name: century, source: "date('2100-02-29')", value: null, diagnostics: true}
  - {name: day-31-of-30, source: "date('2031-11-31')", value: null, diagnostics: true}
  - {name: day-zero, source: "date('2031-04-00')", value: null, diagnostics: true}
  - {name: month-13, source: "date('2031-13-01')", value: null, diagnostics: true}
  - {name: month-zero, source: "date('2031-00-01')", value: null, diagnostics: true}
  - {name: unpadded, source: "date('2031-4-7')", value: null, diagnostics: true}
  - {name: slashes, source: "date('2031/04/17')", value: null, diagnostics: true}
  - {name: day-first, source: "date('17-04-2031')", value: null, diagnostics: true}
  - {name: words, source: "date('April 17, 2031')", value: null, diagnostics: true}
  - {name: blank, source: "date('')", value: null, diagnostics: true}
  - {name: trailing-text, source: "date('2031-04-17x')", value: null, diagnostics: true}
  - {name: at-sign, source: "date('@2031-04-17')", value: null, diagnostics: true}
  - name: signed-month
    source: "date('2031-+4-17')"
    value: null
    diagnostics: true
    note: Each part went through the host's integer parser.
  - {name: arabic-digits, source: "date('٢٠٣١-04-17')", value: null, diagnostics: true}
  - {name: three-digit-month, source: "date('2031-004-17')", value: null, diagnostics: true}
  - {name: two-digit-year, source: "date('31-04-17')", value: null, diagnostics: true}
