section: Semantics 3.8.2 Functions with Special Null Handling
level: open
rule: >-
  The type tests answer false for null, a conditional hands a null branch on, and every other function propagates it.
ruling: FEL-R37
defaults:
  diagnostics: false
cases:
  - {name: is-number, source: 'isNumber(null)', value: false}
  - {name: is-string, source: 'isString(null)', value: false}
  - {name: is-date, source: 'isDate(null)', value: false}
  - {name: if-chooses-null, source: 'if(true, null, 1)', value: null}
  - {name: if-passes-null-by, source: 'if(true, 1, null)', value: 1}
  - {name: if-else-passes-null-by, source: 'if(false, null, 2)', value: 2}
  - {name: sum, source: 'sum(null)', value: null}
  - {name: count, source: 'count(null)', value: null}
  - {name: avg, source: 'avg(null)', value: null}
  - {name: min, source: 'min(null)', value: null}
  - {name: max, source: 'max(null)', value: null}
  - {name: count-where, source: 'countWhere(null, true)', value: null}
  - {name: sum-where, source: 'sumWhere(null, true)', value: null}
  - {name: avg-where, source: 'avgWhere(null, true)', value: null}
  - {name: min-where, source: 'minWhere(null, true)', value: null}
  - {name: max-where, source: 'maxWhere(null, true)', value: null}
  - {name: money-sum, source: 'moneySum(null)', value: null}
  - {name: money-sum-where, source: 'moneySumWhere(null, true)', value: null}
  - {name: selected-array, source: "selected(null, 'a')", value: null}
  - {name: selected-value, source: "selected(['a'], null)", value: null}
  - {name: format-argument, source: "format('{0}', null)", value: null}
  - {name: format-unused-argument, source: "format('a', 1, null)", value: null}
