section: Semantics 3.4.3 Coercion Rules
level: must
rule: A fraction of a second is one point and at least one digit. Text with any other is no date.
premises: [FEL-R45.text]
defaults:
  value: null
  diagnostics: true
cases:
  - {name: no-digits, source: "date('2031-04-17T12:05:59.')"}
  - {name: two-points, source: "date('2031-04-17T12:05:59.1.2')"}
