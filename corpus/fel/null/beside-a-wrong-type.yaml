section: Semantics 3.8.1 General Rule
level: must
rule: Null beside a wrong type gives null. We leave no diagnostic.
ruling: FEL-R25.wrong-type
defaults:
  diagnostics: false
  readings: {diagnosed: {value: null, diagnostics: true}}
cases:
  - {name: null-plus-string, source: "null + 'a'", value: null}
  - {name: boolean-times-null, source: 'true * null', value: null}
  - {name: number-joined-to-null, source: '1 & null', value: null}
  - {name: null-joined-to-a-date, source: 'null & @2031-04-17', value: null}
  - {name: null-argument-first, source: "dateAdd(null, 'a', 'days')", value: null}
  - {name: null-argument-last, source: 'timeDiff(1, null)', value: null}
  - {name: null-in-a-number, source: 'null in 1', value: null}
  - {name: null-compared-with-a-boolean, source: 'null < true', value: null, ruling: FEL-R25.ordering, readings: {}}
