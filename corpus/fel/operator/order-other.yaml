section: Semantics 3.3 Operators
level: open
rule: Only numbers, strings and dates have an order.
ruling: FEL-R26
defaults:
  diagnostics: true
cases:
  - {name: booleans, source: 'false < true', value: null}
  - {name: booleans-at-least, source: 'true >= true', value: null}
  - {name: money, source: "money(1, 'EUR') < money(2, 'EUR')", value: null}
  - {name: objects, source: '{a: 1} <= {a: 1}', value: null}
  - {name: least-boolean, source: 'minWhere([true, false], true)', value: null}
  - {name: greatest-money, source: "maxWhere([money(1, 'EUR')], true)", value: null}
