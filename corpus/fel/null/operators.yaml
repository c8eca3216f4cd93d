section: Semantics 3.8.1 General Rule
level: must
rule: Null on either side of an arithmetic, string or ordering operator makes the result null, and is no error.
cases:
  - {name: plus-left, source: 'null + 3', value: null, diagnostics: false}
  - {name: plus-right, source: '3 + null', value: null, diagnostics: false}
  - {name: minus-left, source: 'null - 3', value: null, diagnostics: false}
  - {name: minus-right, source: '3 - null', value: null, diagnostics: false}
  - {name: times-left, source: 'null * 3', value: null, diagnostics: false}
  - {name: times-right, source: '3 * null', value: null, diagnostics: false}
  - {name: divide-left, source: 'null / 3', value: null, diagnostics: false}
  - {name: divide-right, source: '3 / null', value: null, diagnostics: false}
  - {name: remainder-left, source: 'null % 3', value: null, diagnostics: false}
  - {name: remainder-right, source: '3 % null', value: null, diagnostics: false}
  - {name: concatenate-left, source: "null & 'a'", value: null, diagnostics: false}
  - {name: concatenate-right, source: "'a' & null", value: null, diagnostics: false}
  - {name: less-left, source: 'null < 3', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: less-right, source: '3 < null', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: at-most-left, source: 'null <= 3', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: at-most-right, source: '3 <= null', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: greater-left, source: 'null > 3', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: greater-right, source: '3 > null', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: at-least-left, source: 'null >= 3', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: at-least-right, source: '3 >= null', value: null, diagnostics: false, ruling: FEL-R25}
  - {name: plus-both, source: 'null + null', value: null, diagnostics: false}
  - {name: concatenate-both, source: 'null & null', value: null, diagnostics: false}
  - {name: at-most-both, source: 'null <= null', value: null, diagnostics: false}
  - {name: times-zero, source: '0 * null', value: null, diagnostics: false}
  - {name: string-compared, source: "'a' < null", value: null, diagnostics: false}
  - {name: date-compared, source: 'null > @2031-04-17', value: null, diagnostics: false}
  - {name: negate, source: '-null', value: null, diagnostics: false}
  - {name: absent-field, source: '($a + 1) * 2', value: null, diagnostics: false}
  - {name: zero-divisor, source: 'null / 0', value: null, tolerates: [FEL-R25]}
