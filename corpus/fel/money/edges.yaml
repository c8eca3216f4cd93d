section: Semantics 3.5.7 Money Functions
level: open
rule: A currency is any three ASCII letters, in capitals. Sums skip null, and amounts are compared as numbers.
ruling: FEL-R49
defaults:
  diagnostics: false
cases:
  - {name: lower-case, source: "money(1, 'eur')", value: {$money: {amount: '1', currency: EUR}}}
  - name: mixed-case-adds
    source: "moneyAdd(money(1, 'Eur'), money(2, 'EUR'))"
    value: {$money: {amount: '3', currency: EUR}}
  - {name: unlisted-code, source: "money(1, 'ZZZ')", value: {$money: {amount: '1', currency: ZZZ}}}
  - {name: two-letters, source: "money(1, 'EU')", value: null, diagnostics: true}
  - {name: four-letters, source: "money(1, 'EURO')", value: null, diagnostics: true}
  - {name: blank, source: "money(1, '')", value: null, diagnostics: true}
  - {name: digit, source: "money(1, 'EU1')", value: null, diagnostics: true}
  - {name: three-bytes, source: "money(1, '€')", value: null, diagnostics: true}
  - {name: accent, source: "money(1, 'ÉUR')", value: null, diagnostics: true}
  - name: sum-skips-null
    source: "moneySum([null, money(1, 'EUR'), null, money(2, 'EUR')])"
    value: {$money: {amount: '3', currency: EUR}}
  - {name: sum-of-nulls, source: 'moneySum([null])', value: null}
  - name: where-skips-null
    source: "moneySumWhere([null, money(1, 'EUR')], true)"
    value: {$money: {amount: '1', currency: EUR}}
  - {name: scale-is-ignored, source: "money(1.50, 'EUR') = money(1.5, 'EUR')", value: true}
