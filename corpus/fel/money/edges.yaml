section: Semantics 3.5.7 Money Functions
level: must
rule: Amounts are compared as numbers. We take any three ASCII letters as a currency, in capitals, and sums skip null.
ruling: FEL-R49.code
in_edition:
  '2026-05':
    ruling: []
defaults:
  diagnostics: false
  readings: {propagates: {value: null}}
  in_edition: {'2026-05': {readings: {}}}
cases:
  - name: lower-case
    source: "money(1, 'eur')"
    value: {$money: {amount: '1', currency: EUR}}
    readings:
      unchecked: {value: {$money: {amount: '1', currency: 'eur'}}, diagnostics: false}
      stricter: {value: null, diagnostics: true}
    in_edition: {'2026-05': {value: {$money: {amount: '1', currency: EUR}}, tolerates: [FEL-R49.code]}}
  - name: mixed-case-adds
    source: "moneyAdd(money(1, 'Eur'), money(2, 'EUR'))"
    value: {$money: {amount: '3', currency: EUR}}
    readings: {stricter: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {value: {$money: {amount: '3', currency: EUR}}, tolerates: [FEL-R49.code]}}
  - name: unlisted-code
    source: "money(1, 'ZZZ')"
    value: {$money: {amount: '1', currency: ZZZ}}
    readings: {stricter: {value: null, diagnostics: true}}
    in_edition: {'2026-05': {ruling: FEL-R49.code}}
  - name: two-letters
    source: "money(1, 'EU')"
    value: null
    diagnostics: true
    readings: {unchecked: {value: {$money: {amount: '1', currency: 'EU'}}, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true, tolerates: [FEL-R49.code]}}
  - name: four-letters
    source: "money(1, 'EURO')"
    value: null
    diagnostics: true
    readings: {unchecked: {value: {$money: {amount: '1', currency: 'EURO'}}, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true, tolerates: [FEL-R49.code]}}
  - name: blank
    source: "money(1, '')"
    value: null
    diagnostics: true
    readings: {unchecked: {value: {$money: {amount: '1', currency: ''}}, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true, tolerates: [FEL-R49.code]}}
  - name: digit
    source: "money(1, 'EU1')"
    value: null
    diagnostics: true
    readings: {unchecked: {value: {$money: {amount: '1', currency: 'EU1'}}, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true, tolerates: [FEL-R49.code]}}
  - name: three-bytes
    source: "money(1, '€')"
    value: null
    diagnostics: true
    readings: {unchecked: {value: {$money: {amount: '1', currency: '€'}}, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true, tolerates: [FEL-R49.code]}}
  - name: accent
    source: "money(1, 'ÉUR')"
    value: null
    diagnostics: true
    readings: {unchecked: {value: {$money: {amount: '1', currency: 'ÉUR'}}, diagnostics: false}}
    in_edition: {'2026-05': {value: null, diagnostics: true, tolerates: [FEL-R49.code]}}
  - name: sum-skips-null
    source: "moneySum([null, money(1, 'EUR'), null, money(2, 'EUR')])"
    value: {$money: {amount: '3', currency: EUR}}
    ruling: FEL-R49.null-element
  - {name: sum-of-nulls, source: 'moneySum([null])', value: null, ruling: FEL-R49.null-element}
  - name: where-skips-null
    source: "moneySumWhere([null, money(1, 'EUR')], true)"
    value: {$money: {amount: '1', currency: EUR}}
    ruling: FEL-R49.null-element
  - name: scale-is-ignored
    source: "money(1.50, 'EUR') = money(1.5, 'EUR')"
    value: true
    ruling: FEL-R26.structure
    readings: {}
    in_edition: {'2026-05': {value: true}}
