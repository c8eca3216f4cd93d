section: Semantics 3.5.7 Money Functions
level: must
rule: moneyAdd, moneySum and moneySumWhere add money of one currency. A sum of nothing is null.
defaults:
  diagnostics: false
cases:
  - name: add
    source: "moneyAdd(money(1.1, 'EUR'), money(2.2, 'EUR'))"
    value: {$money: {amount: '3.3', currency: EUR}}
    note: Floats give 3.3000000000000003.
  - name: add-negative
    source: "moneyAdd(money(1, 'NOK'), money(-4, 'NOK'))"
    value: {$money: {amount: '-3', currency: NOK}}
  - {name: add-two-currencies, source: "moneyAdd(money(1, 'EUR'), money(1, 'NOK'))", value: null, diagnostics: true}
  - name: add-zero-of-another-currency
    source: "moneyAdd(money(0, 'NOK'), money(1, 'EUR'))"
    value: null
    diagnostics: true
  - name: sum
    source: "moneySum([money(1, 'EUR'), money(20, 'EUR'), money(0.5, 'EUR')])"
    value: {$money: {amount: '21.5', currency: EUR}}
  - {name: sum-of-one, source: "moneySum([money(4, 'JPY')])", value: {$money: {amount: '4', currency: JPY}}}
  - {name: sum-of-none, source: 'moneySum([])', value: null}
  - name: sum-of-rows
    source: 'moneySum($rows[*].fee)'
    input:
      data: {rows: [{fee: {$money: {amount: '0.10', currency: EUR}}}, {fee: {$money: {amount: '0.20', currency: EUR}}}]}
    value: {$money: {amount: '0.3', currency: EUR}}
  - name: sum-last-currency-differs
    source: "moneySum([money(1, 'EUR'), money(1, 'EUR'), money(1, 'NOK')])"
    value: null
    diagnostics: true
  - {name: sum-of-numbers, source: 'moneySum([1, 2])', value: null, diagnostics: true, ruling: FEL-R39.signatures}
  - {name: sum-of-one-number, source: 'moneySum([1])', value: null, diagnostics: true, ruling: FEL-R39.signatures}
  - name: where
    source: "moneySumWhere([money(1, 'EUR'), money(5, 'EUR'), money(7, 'EUR')], moneyAmount($) > 2)"
    value: {$money: {amount: '12', currency: EUR}}
  - {name: where-none, source: "moneySumWhere([money(1, 'EUR')], false)", value: null}
  - {name: where-empty, source: 'moneySumWhere([], true)', value: null}
  - name: where-leaves-a-currency-out
    source: "moneySumWhere([money(1, 'NOK'), money(5, 'EUR')], moneyCurrency($) = 'EUR')"
    value: {$money: {amount: '5', currency: EUR}}
  - name: where-two-currencies
    source: "moneySumWhere([money(1, 'NOK'), money(5, 'EUR')], true)"
    value: null
    diagnostics: true
  - name: where-of-numbers
    source: 'moneySumWhere([1], true)'
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
  - name: sum-of-many
    sizes: 300
    source: 'moneySum($fees)'
    input: {data: {fees: [{$each: {$money: {amount: '2', currency: EUR}}}]}}
    value: {$money: {amount: '#{2*n}.0', currency: EUR}}
  - name: number-after-money
    source: 'moneySum($xs)'
    input: {data: {xs: [{$money: {amount: '1', currency: EUR}}, 1]}}
    value: null
    diagnostics: true
    ruling: FEL-R39.signatures
