section: Semantics 3.4.1 Primitive Types
level: open
rule: >-
  A number has 96 bits and up to 28 decimal places. An inexact result is rounded, one too small is 0, and one too large
  is an error.
ruling: FEL-R29
defaults:
  diagnostics: false
cases:
  - {name: two-thirds, source: '2 / 3', value: 0.6666666666666666666666666667, digits: 18}
  - {name: seventh, source: '100 / 7', value: 14.285714285714285714285714286, digits: 18}
  - {name: largest, source: '79228162514264337593543950334 + 1', value: 79228162514264337593543950335}
  - {name: most-places, source: '1e-28', value: 0.0000000000000000000000000001}
  - {name: sum-overflows, source: '79228162514264337593543950335 + 1', value: null, diagnostics: true}
  - {name: difference-overflows, source: '-79228162514264337593543950335 - 1', value: null, diagnostics: true}
  - {name: product-overflows, source: '1e28 * 10', value: null, diagnostics: true}
  - {name: quotient-overflows, source: '1e28 / 0.1', value: null, diagnostics: true}
  - {name: product-underflows, source: '1e-20 * 1e-20', value: 0}
  - {name: quotient-underflows, source: '1e-20 / 1e20', value: 0}
  - {name: literal-underflows, source: '1e-999', value: 0}
  - name: long-literal-is-rounded
    source: '0.1234567890123456789012345678901234567890'
    value: 0.1234567890123456789012345679
    digits: 18
  - {name: zero-with-a-huge-exponent, source: '0e999', value: 0}
  - {name: aggregate-overflows, source: 'sum([7e28, 7e28])', value: null, diagnostics: true}
  - {name: filtered-aggregate-overflows, source: 'sumWhere([7e28, 7e28], true)', value: null, diagnostics: true}
  - {name: money-overflows, source: "moneyAdd(money(7e28, 'EUR'), money(7e28, 'EUR'))", value: null, diagnostics: true}
  - name: money-sum-overflows
    source: "moneySum([money(7e28, 'EUR'), money(7e28, 'EUR')])"
    value: null
    diagnostics: true
  - {name: cast-overflows, source: "number('100000000000000000000000000000')", value: null, diagnostics: true}
  - {name: sum-past-64-bits, source: '9223372036854775807 + 1', value: 9223372036854775808, note: Dart's int wraps.}
  - {name: product-past-64-bits, source: '4294967296 * 4294967296', value: 18446744073709551616}
  - {name: literal-rounds-up-to-the-least, source: '6e-29', value: 0.0000000000000000000000000001}
  - {name: literal-tie-goes-down, source: '25e-29', value: 0.0000000000000000000000000002}
  - {name: literal-tie-goes-up, source: '35e-29', value: 0.0000000000000000000000000004}
  - {name: literal-tie-with-zeros, source: '2500e-31', value: 0.0000000000000000000000000002}
  - {name: literal-just-past-a-tie, source: '2501e-31', value: 0.0000000000000000000000000003}
