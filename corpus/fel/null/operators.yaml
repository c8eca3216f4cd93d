section: Semantics 3.8.1 General Rule
level: must
rule: Null on either side of an arithmetic, string or ordering operator makes the result null, and is no error.
defaults:
  diagnostics: false
cases:
  - {name: plus-left, source: 'null + 3', value: null}
  - {name: plus-right, source: '3 + null', value: null}
  - {name: minus-left, source: 'null - 3', value: null}
  - {name: minus-right, source: '3 - null', value: null}
  - {name: times-left, source: 'null * 3', value: null}
  - {name: times-right, source: '3 * null', value: null}
  - {name: divide-left, source: 'null / 3', value: null}
  - {name: divide-right, source: '3 / null', value: null}
  - {name: remainder-left, source: 'null % 3', value: null}
  - {name: remainder-right, source: '3 % null', value: null}
  - {name: concatenate-left, source: "null & 'a'", value: null}
  - {name: concatenate-right, source: "'a' & null", value: null}
  - {name: less-left, source: 'null < 3', value: null, ruling: FEL-R25.ordering}
  - {name: less-right, source: '3 < null', value: null, ruling: FEL-R25.ordering}
  - {name: at-most-left, source: 'null <= 3', value: null, ruling: FEL-R25.ordering}
  - {name: at-most-right, source: '3 <= null', value: null, ruling: FEL-R25.ordering}
  - {name: greater-left, source: 'null > 3', value: null, ruling: FEL-R25.ordering}
  - {name: greater-right, source: '3 > null', value: null, ruling: FEL-R25.ordering}
  - {name: at-least-left, source: 'null >= 3', value: null, ruling: FEL-R25.ordering}
  - {name: at-least-right, source: '3 >= null', value: null, ruling: FEL-R25.ordering}
  - {name: plus-both, source: 'null + null', value: null}
  - {name: concatenate-both, source: 'null & null', value: null}
  - {name: at-most-both, source: 'null <= null', value: null}
  - {name: times-zero, source: '0 * null', value: null}
  - {name: string-compared, source: "'a' < null", value: null}
  - {name: date-compared, source: 'null > @2031-04-17', value: null}
  - {name: negate, source: '-null', value: null}
  - {name: absent-field, source: '($a + 1) * 2', value: null}
  - name: zero-divisor
    source: 'null / 0'
    value: null
    ruling: FEL-R25.wrong-type
    readings: {diagnosed: {value: null, diagnostics: true}}
