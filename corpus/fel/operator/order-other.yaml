section: Semantics 3.3 Operators
level: must
rule: Only numbers, strings and dates have an order.
ruling: FEL-R26.order
defaults:
  diagnostics: true
cases:
  - {name: booleans, source: 'false < true', value: null}
  - {name: booleans-at-least, source: 'true >= true', value: null}
  - {name: money, source: "money(1, 'EUR') < money(2, 'EUR')", value: null}
  - {name: objects, source: '{a: 1} <= {a: 1}', value: null}
  - name: least-boolean
    source: 'minWhere([true, false], true)'
    value: null
    ruling: FEL-R26.least
    readings: {ordered: {value: false, diagnostics: false}, skipped: {value: null, diagnostics: false}}
  - name: greatest-money
    source: "maxWhere([money(1, 'EUR')], true)"
    value: null
    ruling: FEL-R26.least
    readings:
      ordered: {value: {$money: {amount: '1', currency: EUR}}, diagnostics: false}
      skipped: {value: null, diagnostics: false}
  - name: least-money
    source: "minWhere([money(2, 'EUR'), money(1, 'EUR')], true)"
    value: null
    ruling: FEL-R26.least
    readings:
      ordered: {value: {$money: {amount: '1', currency: EUR}}, diagnostics: false}
      skipped: {value: null, diagnostics: false}
