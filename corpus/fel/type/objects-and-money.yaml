section: Semantics 3.4 Type System
level: must
rule: Objects and money are types of their own. An object is never empty, and money has no properties.
ruling: FEL-R31.type-name
in_edition:
  '2026-05':
    ruling: []
defaults:
  diagnostics: false
cases:
  - name: type-of-an-object
    source: 'typeOf({a: 1})'
    value: 'object'
    readings: {unlisted: {value: null}}
    in_edition: {'2026-05': {value: 'object'}}
  - name: type-of-money
    source: "typeOf(money(1, 'EUR'))"
    value: 'money'
    readings: {money-is-an-object: {value: object, diagnostics: false}, unlisted: {value: null}}
    in_edition:
      '2026-05':
        value: 'money'
        readings: {money-is-an-object: {value: object, diagnostics: false}}
        ruling: FEL-R31.type-name
  - {name: empty-object, source: 'empty({})', value: false, ruling: FEL-R31.empty}
  - {name: present-object, source: 'present({})', value: true, ruling: FEL-R31.empty}
  - name: amount-property
    source: "money(1, 'EUR').amount"
    value: null
    diagnostics: true
    ruling: FEL-R31.properties
    readings:
      other-report: {value: null, diagnostics: false}
      as-an-object: {one_of: [{value: 1, diagnostics: false}, {value: '1', diagnostics: false}]}
    in_edition:
      '2026-05':
        value: null
        readings:
          other-report: {value: null, diagnostics: true}
          as-an-object: {one_of: [{value: 1, diagnostics: false}, {value: '1', diagnostics: false}]}
  - name: currency-property
    source: '$fee.currency'
    input: {data: {fee: {$money: {amount: '1', currency: EUR}}}}
    value: null
    diagnostics: true
    ruling: FEL-R31.properties
    readings: {other-report: {value: null, diagnostics: false}, as-an-object: {value: EUR, diagnostics: false}}
    in_edition:
      '2026-05':
        value: null
        readings: {other-report: {value: null, diagnostics: true}, as-an-object: {value: EUR, diagnostics: false}}
