section: Ratified 4 Type Coercion
edition: '2026-05'
level: must
rule: Money takes a number on its right, or before a star, and money of its currency under plus, minus and slash.
ruling: FEL-R58
defaults:
  diagnostics: true
cases:
  - name: is-decimal
    source: "money(0.1, 'NOK') + 0.2"
    value: {$money: {amount: '0.3', currency: NOK}}
    diagnostics: false
  - name: not-rounded-to-cents
    source: "money(1, 'EUR') / 8"
    value: {$money: {amount: '0.125', currency: EUR}}
    diagnostics: false
  - name: remainder-keeps-the-sign
    source: "money(-17, 'CHF') % 5"
    value: {$money: {amount: '-2', currency: CHF}}
    diagnostics: false
  - {name: ratio-has-a-fraction, source: "money(1, 'EUR') / money(4, 'EUR')", value: 0.25, diagnostics: false}
  - name: chain
    source: "2 * money(5, 'JPY') - money(1, 'JPY') + 3"
    value: {$money: {amount: '12', currency: JPY}}
    diagnostics: false
  - name: broadcast
    source: "[money(1, 'EUR'), money(2, 'NOK')] * 3"
    value: [{$money: {amount: '3', currency: EUR}}, {$money: {amount: '6', currency: NOK}}]
    diagnostics: false
  - {name: null-on-the-right, source: "money(1, 'EUR') * null", value: null, diagnostics: false}
  - {name: null-on-the-left, source: "null - money(1, 'EUR')", value: null, diagnostics: false}
  - {name: number-plus-money, source: "2 + money(6, 'EUR')", value: null}
  - {name: number-minus-money, source: "2 - money(6, 'EUR')", value: null}
  - {name: number-over-money, source: "2 / money(6, 'EUR')", value: null}
  - {name: number-remainder-money, source: "2 % money(6, 'EUR')", value: null}
  - {name: money-times-money, source: "money(2, 'EUR') * money(6, 'EUR')", value: null}
  - {name: money-remainder-money, source: "money(7, 'EUR') % money(2, 'EUR')", value: null}
  - {name: money-times-text, source: "money(7, 'EUR') * '2'", value: null}
  - {name: plus-two-currencies, source: "money(1, 'EUR') + money(1, 'NOK')", value: null}
  - {name: minus-two-currencies, source: "money(1, 'EUR') - money(0, 'NOK')", value: null}
  - {name: ratio-of-two-currencies, source: "money(1, 'EUR') / money(1, 'NOK')", value: null}
  - {name: divided-by-zero, source: "money(1, 'EUR') / 0", value: null}
  - {name: remainder-by-zero, source: "money(1, 'EUR') % 0", value: null}
  - {name: divided-by-no-money, source: "money(1, 'EUR') / money(0, 'EUR')", value: null}
  - name: overflow
    source: "money(7e28, 'EUR') * 2"
    value: null
    ruling: FEL-R29.range
    readings: {wider: {value: {$money: {amount: '140000000000000000000000000000', currency: EUR}}, diagnostics: false}}
