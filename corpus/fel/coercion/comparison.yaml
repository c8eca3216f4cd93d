section: Semantics 3.4.3 Coercion Rules
level: must
rule: Ordering two values of different types is a type error.
defaults:
  diagnostics: true
cases:
  - {name: less-number-and-string, source: "1 < '2'", value: null}
  - {name: less-string-and-number, source: "'1' < 2", value: null}
  - {name: at-most-number-and-string, source: "1 <= '2'", value: null}
  - {name: at-most-string-and-number, source: "'1' <= 2", value: null}
  - {name: greater-number-and-string, source: "1 > '2'", value: null}
  - {name: greater-string-and-number, source: "'1' > 2", value: null}
  - {name: at-least-number-and-string, source: "1 >= '2'", value: null}
  - {name: at-least-string-and-number, source: "'1' >= 2", value: null}
  - {name: boolean-and-number, source: 'true < 2', value: null}
  - {name: number-and-boolean, source: '2 > false', value: null}
  - {name: date-and-string, source: "@2031-04-17 < '2031-04-18'", value: null}
  - {name: string-and-date, source: "'2031-04-18' >= @2031-04-17", value: null}
  - {name: date-and-number, source: '@2031-04-17 > 0', value: null}
  - {name: money-and-number, source: "money(1, 'EUR') > 0", value: null}
  - {name: number-and-money, source: "0 <= money(1, 'EUR')", value: null}
