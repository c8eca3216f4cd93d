section: Semantics 3.4.1 Primitive Types
level: must
rule: Numbers are decimal, with at least 18 digits, so finite decimal fractions suffer no binary rounding.
defaults:
  diagnostics: false
cases:
  - {name: tenths, source: '0.1 + 0.7', value: 0.8, note: Floats give 0.7999999999999999.}
  - {name: tenths-compared, source: '0.1 + 0.1 + 0.1 = 0.3', value: true}
  - {name: difference, source: '1 - 0.9', value: 0.1}
  - {name: product, source: '1.1 * 1.1', value: 1.21}
  - {name: cents, source: '19.99 * 100', value: 1999}
  - {name: quotient, source: '0.3 / 0.1', value: 3}
  - {name: long-quotient, source: '1 / 1048576', value: 0.00000095367431640625}
  - {name: eighteen-digit-integer, source: '999999999999999998 + 1', value: 999999999999999999}
  - {name: eighteen-digit-fraction, source: '0.123456789012345678 + 0.000000000000000001', value: 0.123456789012345679}
  - {name: eighteen-digit-product, source: '999999999 * 999999999', value: 999999998000000001}
  - {name: eighteen-digit-quotient, source: '246913578024691356 / 2', value: 123456789012345678}
  - {name: cancellation, source: '10000000000000000.1 - 10000000000000000', value: 0.1}
  - {name: from-the-instance, source: '$a + $b', input: {data: {a: 0.1, b: 0.2}}, value: 0.3}
  - name: eighteen-digits-from-the-instance
    source: '$a - 1'
    input: {data: {a: 123456789012345677}}
    value: 123456789012345676
    note: The JSON number was read as a float.
  - name: long-fraction-from-the-instance
    source: '$a'
    input: {data: {a: 0.123456789012345678}}
    value: 0.123456789012345678
  - name: third
    source: '1 / 3'
    value: 0.3333333333333333333333333333
    digits: 18
    ruling: FEL-R29.minimum
    tolerates: [FEL-R29.digits]
    note: A float is right to 16 digits only.
  - name: small-quotient
    source: '1 / 30000000000'
    value: 0.0000000000333333333333333333333
    digits: 18
    ruling: FEL-R29.minimum
    tolerates: [FEL-R29.digits]
  - name: long-product
    source: '123456789.123456789 * 987654321.987654321'
    value: 121932631356500531.347203169112635269
    digits: 18
    ruling: FEL-R29.minimum
    tolerates: [FEL-R29.digits]
  - {name: many-tenths, sizes: 1001, source: 'sum($xs)', input: {data: {xs: [{$each: 0.1}]}}, value: 100.1}
