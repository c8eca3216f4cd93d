section: Semantics 3.4.3 Coercion Rules
level: must
rule: Concatenation takes strings only, on both sides.
defaults:
  diagnostics: true
cases:
  - {name: number-left, source: "1 & 'a'", value: null}
  - {name: number-right, source: "'a' & 1", value: null}
  - {name: boolean-left, source: "true & 'a'", value: null}
  - {name: boolean-right, source: "'a' & true", value: null}
  - {name: date-left, source: "@2031-04-17 & 'a'", value: null}
  - {name: date-right, source: "'a' & @2031-04-17", value: null}
  - {name: money-left, source: "money(1, 'EUR') & 'a'", value: null}
  - {name: money-right, source: "'a' & money(1, 'EUR')", value: null}
  - {name: object-left, source: "{} & 'a'", value: null}
  - {name: object-right, source: "'a' & {}", value: null}
  - {name: two-numbers, source: '6 & 3', value: null, note: It is not a bitwise and.}
  - {name: two-booleans, source: 'true & true', value: null}
