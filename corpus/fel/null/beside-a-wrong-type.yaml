section: Semantics 3.8.1 General Rule
level: open
rule: Null wins over a wrong type beside it, and leaves no diagnostic.
ruling: FEL-R25
defaults:
  diagnostics: false
cases:
  - {name: null-plus-string, source: "null + 'a'", value: null}
  - {name: boolean-times-null, source: 'true * null', value: null}
  - {name: number-joined-to-null, source: '1 & null', value: null}
  - {name: null-joined-to-a-date, source: 'null & @2031-04-17', value: null}
  - {name: null-argument-first, source: 'contains(null, 1)', value: null}
  - {name: null-argument-last, source: "power('a', null)", value: null}
  - {name: null-in-a-number, source: 'null in 1', value: null}
