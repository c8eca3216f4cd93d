section: Semantics 3.5.7 Money Functions
level: must
rule: money joins an amount and a currency, and moneyAmount and moneyCurrency take them out again.
defaults:
  diagnostics: false
cases:
  - {name: plain, source: "money(12.75, 'EUR')", value: {$money: {amount: '12.75', currency: EUR}}}
  - {name: negative, source: "money(-3, 'NOK')", value: {$money: {amount: '-3', currency: NOK}}}
  - {name: zero, source: "money(0, 'JPY')", value: {$money: {amount: '0', currency: JPY}}}
  - {name: not-rounded-to-cents, source: "money(0.12345, 'EUR')", value: {$money: {amount: '0.12345', currency: EUR}}}
  - {name: amount, source: "moneyAmount(money(12.75, 'EUR'))", value: 12.75}
  - {name: currency, source: "moneyCurrency(money(12.75, 'GBP'))", value: GBP}
  - name: amount-from-the-instance
    source: 'moneyAmount($fee)'
    input: {data: {fee: {$money: {amount: '1234567890123456.78', currency: EUR}}}}
    value: 1234567890123456.78
  - name: currency-from-the-instance
    source: 'moneyCurrency($fee)'
    input: {data: {fee: {$money: {amount: '1', currency: CHF}}}}
    value: 'CHF'
