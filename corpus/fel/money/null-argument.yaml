section: Semantics 3.5.7 Money Functions
level: must
rule: Null in any argument of a money function makes the result null, and is no error.
defaults:
  diagnostics: false
cases:
  - name: money-first
    source: "money(null, 'EUR')"
    value: null
    in_edition: {'2026-05': {level: open, ruling: FEL-R54.null-argument}}
  - name: money-second
    source: 'money(1, null)'
    value: null
    in_edition: {'2026-05': {level: open, ruling: FEL-R54.null-argument}}
  - {name: money-amount-first, source: 'moneyAmount(null)', value: null}
  - {name: money-currency-first, source: 'moneyCurrency(null)', value: null}
  - {name: money-add-first, source: "moneyAdd(null, money(1, 'EUR'))", value: null}
  - {name: money-add-second, source: "moneyAdd(money(1, 'EUR'), null)", value: null}
