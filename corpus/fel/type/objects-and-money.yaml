section: Semantics 3.4 Type System
level: open
rule: Objects and money are types of their own. An object is never empty, and money has no properties.
ruling: FEL-R31
defaults:
  diagnostics: false
cases:
  - {name: type-of-an-object, source: 'typeOf({a: 1})', value: 'object'}
  - {name: type-of-money, source: "typeOf(money(1, 'EUR'))", value: 'money'}
  - {name: empty-object, source: 'empty({})', value: false}
  - {name: present-object, source: 'present({})', value: true}
  - {name: amount-property, source: "money(1, 'EUR').amount", value: null, diagnostics: true}
  - name: currency-property
    source: '$fee.currency'
    input: {data: {fee: {$money: {amount: '1', currency: EUR}}}}
    value: null
    diagnostics: true
