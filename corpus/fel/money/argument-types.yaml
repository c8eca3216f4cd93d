section: Semantics 3.5.7 Money Functions
level: must
rule: An argument of a money function whose type is not the one in its signature is a type error.
ruling: FEL-R39.signatures
defaults:
  diagnostics: true
cases:
  - {name: money-first-string, source: "money('1', 'EUR')", value: null}
  - {name: money-second-number, source: 'money(1, 1)', value: null}
  - name: money-amount-first-number
    source: 'moneyAmount(1)'
    value: null
    in_edition:
      '2026-05': {value: null, readings: {catalog: {value: null, diagnostics: false}}, ruling: FEL-R54.no-money}
  - name: money-currency-first-number
    source: 'moneyCurrency(1)'
    value: null
    in_edition:
      '2026-05': {value: null, readings: {catalog: {value: null, diagnostics: false}}, ruling: FEL-R54.no-money}
  - {name: money-add-first-number, source: "moneyAdd(1, money(1, 'EUR'))", value: null}
  - {name: money-add-second-number, source: "moneyAdd(money(1, 'EUR'), 1)", value: null}
  - {name: money-sum-first-money, source: "moneySum(money(1, 'EUR'))", value: null}
  - {name: money-sum-where-first-money, source: "moneySumWhere(money(1, 'EUR'), true)", value: null}
  - {name: money-first-boolean, source: "money(true, 'EUR')", value: null, note: Python's True is 1.}
