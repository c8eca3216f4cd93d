section: Semantics 3.4.3 Coercion Rules
level: must
rule: Testing two values of different types for equality is a type error.
defaults:
  diagnostics: true
cases:
  - {name: number-and-string, source: "1 = '1'", value: null, note: JavaScript's loose equality.}
  - {name: string-and-number, source: "'1' = 1", value: null}
  - {name: true-and-one, source: 'true = 1', value: null, note: Python's True equals 1.}
  - {name: zero-and-false, source: '0 = false', value: null}
  - {name: boolean-and-string, source: "true = 'true'", value: null}
  - {name: blank-and-false, source: "'' = false", value: null}
  - {name: date-and-string, source: "@2031-04-17 = '2031-04-17'", value: null}
  - {name: string-and-date, source: "'2031-04-17' = @2031-04-17", value: null}
  - {name: date-and-number, source: '@2031-04-17 = 20310417', value: null}
  - {name: money-and-number, source: "money(1, 'EUR') = 1", value: null}
  - {name: number-and-money, source: "1 = money(1, 'EUR')", value: null}
  - {name: unequal-number-and-string, source: "1 != 'a'", value: null, note: The failed test was negated into true.}
  - {name: unequal-true-and-one, source: 'true != 1', value: null}
  - {name: unequal-string-and-date, source: "'a' != @2031-04-17", value: null}
