section: Semantics 3.4.1 Primitive Types
level: must
rule: Past 18 digits a result is exact or rounded, and past an implementation's range it is an error. It never wraps.
ruling: FEL-R29.range
cases:
  - name: two-thirds
    source: '2 / 3'
    value: 0.6666666666666666666666666667
    diagnostics: false
    digits: 18
    ruling: []
    tolerates: [FEL-R29.digits]
  - name: seventh
    source: '100 / 7'
    value: 14.285714285714285714285714286
    diagnostics: false
    digits: 18
    ruling: []
    tolerates: [FEL-R29.digits]
  - name: largest
    source: '79228162514264337593543950334 + 1'
    one_of: [{value: 79228162514264337593543950335, diagnostics: false, digits: 18}, {value: null, diagnostics: true}]
    ruling: []
    tolerates: [FEL-R29.digits]
  - name: most-places
    source: '1e-28'
    one_of:
      - {value: 0.0000000000000000000000000001, diagnostics: false}
      - {value: 0, diagnostics: false}
      - {value: null, diagnostics: true}
    ruling: FEL-R29.minimum
    in_edition: {'2026-05': {value: 0.0000000000000000000000000001, diagnostics: false}}
  - name: sum-overflows
    source: '79228162514264337593543950335 + 1'
    value: null
    diagnostics: true
    readings: {wider: {value: 79228162514264337593543950336, diagnostics: false, digits: 18}}
    tolerates: [FEL-R29.digits]
  - name: difference-overflows
    source: '-79228162514264337593543950335 - 1'
    value: null
    diagnostics: true
    readings: {wider: {value: -79228162514264337593543950336, diagnostics: false, digits: 18}}
    tolerates: [FEL-R29.digits]
  - name: product-overflows
    source: '1e28 * 10'
    value: null
    diagnostics: true
    readings: {wider: {value: 100000000000000000000000000000, diagnostics: false}}
  - name: quotient-overflows
    source: '1e28 / 0.1'
    value: null
    diagnostics: true
    readings: {wider: {value: 100000000000000000000000000000, diagnostics: false}}
  - name: product-underflows
    source: '1e-20 * 1e-20'
    value: 0
    diagnostics: false
    readings: {wider: {value: 1e-40, diagnostics: false}, underflow-error: {value: null, diagnostics: true}}
  - name: quotient-underflows
    source: '1e-20 / 1e20'
    value: 0
    diagnostics: false
    readings: {wider: {value: 1e-40, diagnostics: false}, underflow-error: {value: null, diagnostics: true}}
  - name: literal-underflows
    source: '1e-999'
    value: 0
    diagnostics: false
    readings:
      wider: {value: {$number: '1e-999'}, diagnostics: false}
      underflow-error: {one_of: [{value: null, diagnostics: true}, {error: [syntax, static]}]}
  - name: long-literal-is-rounded
    source: '0.1234567890123456789012345678901234567890'
    value: 0.1234567890123456789012345679
    diagnostics: false
    digits: 18
    ruling: []
    tolerates: [FEL-R29.digits]
  - name: zero-with-a-huge-exponent
    source: '0e999'
    one_of: [{value: 0, diagnostics: false}, {error: [limit, syntax, static]}, {value: null, diagnostics: true}]
    ruling: []
  - name: aggregate-overflows
    source: 'sum([7e28, 7e28])'
    value: null
    diagnostics: true
    readings: {wider: {value: 140000000000000000000000000000, diagnostics: false}}
  - name: filtered-aggregate-overflows
    source: 'sumWhere([7e28, 7e28], true)'
    value: null
    diagnostics: true
    readings: {wider: {value: 140000000000000000000000000000, diagnostics: false}}
  - name: money-overflows
    source: "moneyAdd(money(7e28, 'EUR'), money(7e28, 'EUR'))"
    value: null
    diagnostics: true
    readings: {wider: {value: {$money: {amount: '140000000000000000000000000000', currency: EUR}}, diagnostics: false}}
  - name: money-sum-overflows
    source: "moneySum([money(7e28, 'EUR'), money(7e28, 'EUR')])"
    value: null
    diagnostics: true
    readings: {wider: {value: {$money: {amount: '140000000000000000000000000000', currency: EUR}}, diagnostics: false}}
  - name: cast-overflows
    source: "number('100000000000000000000000000000')"
    value: null
    diagnostics: true
    readings: {wider: {value: 100000000000000000000000000000, diagnostics: false}}
  - name: sum-past-64-bits
    source: '9223372036854775807 + 1'
    value: 9223372036854775808
    diagnostics: false
    digits: 18
    ruling: FEL-R29.minimum
    tolerates: [FEL-R29.digits]
    note: Dart's int wraps.
  - name: product-past-64-bits
    source: '4294967296 * 4294967296'
    value: 18446744073709551616
    diagnostics: false
    digits: 18
    ruling: FEL-R29.minimum
    tolerates: [FEL-R29.digits]
  - name: literal-rounds-up-to-the-least
    source: '6e-29'
    value: 0.0000000000000000000000000001
    diagnostics: false
    level: open
  - name: literal-tie-goes-down
    source: '25e-29'
    value: 0.0000000000000000000000000002
    diagnostics: false
    level: open
  - name: literal-tie-goes-up
    source: '35e-29'
    value: 0.0000000000000000000000000004
    diagnostics: false
    level: open
  - name: literal-tie-with-zeros
    source: '2500e-31'
    value: 0.0000000000000000000000000002
    diagnostics: false
    level: open
  - name: literal-just-past-a-tie
    source: '2501e-31'
    value: 0.0000000000000000000000000003
    diagnostics: false
    level: open
  - name: every-digit-of-a-sum
    source: '100000000000000000000 + 1 - 100000000000000000000'
    value: 1
    diagnostics: false
    ruling: FEL-R29.digits
    readings: {other-precision: {value: 0, diagnostics: false}}
  - name: last-digit-of-a-third
    source: '1 / 3 = 0.3333333333333333333333333333'
    value: true
    diagnostics: false
    ruling: FEL-R29.digits
    readings: {other-precision: {value: false, diagnostics: false}}
  - name: last-digit-of-two-thirds
    source: '2 / 3 = 0.6666666666666666666666666667'
    value: true
    diagnostics: false
    ruling: FEL-R29.digits
    readings: {other-precision: {value: false, diagnostics: false}}
  - name: twenty-ninth-digit
    source: '10 / 3 = 3.3333333333333333333333333333'
    value: true
    diagnostics: false
    ruling: FEL-R29.digits
    readings: {other-precision: {value: false, diagnostics: false}}
  - name: tiny-quotient
    source: '1 / 3000000000000000'
    value: 0.000000000000000333333333333333333
    diagnostics: false
    digits: 13
    ruling: []
    tolerates: [FEL-R29.range]
  - name: tinier-quotient
    source: '1 / 999999999999999999'
    value: 0.000000000000000001000000000000000001
    diagnostics: false
    digits: 11
    ruling: []
    tolerates: [FEL-R29.range]
  - name: mean-of-large-numbers
    source: 'avg([7e28, 7e28])'
    one_of: [{value: 70000000000000000000000000000, diagnostics: false}, {value: null, diagnostics: true}]
    ruling: []
    tolerates: [FEL-R29.range]
