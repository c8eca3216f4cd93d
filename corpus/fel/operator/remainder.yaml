section: Semantics 3.3 Operators
level: must
rule: A remainder has the sign of the dividend.
defaults:
  diagnostics: false
cases:
  - {name: positive, source: '17 % 5', value: 2}
  - {name: negative-dividend, source: '-17 % 5', value: -2, note: Python's and Dart's remainders give 3.}
  - {name: negative-divisor, source: '17 % -5', value: 2, note: Floored division gives -3.}
  - {name: both-negative, source: '-17 % -5', value: -2}
  - {name: exact, source: '-15 % 5', value: 0}
  - {name: small-dividend, source: '3 % 5', value: 3}
  - {name: zero-dividend, source: '0 % 5', value: 0}
  - {name: more-than-half, source: '9 % 5', value: 4, note: The IEEE remainder gives -1.}
  - {name: past-float-integers, source: '9007199254740993 % 2', value: 1, note: The operands went through floats.}
  - name: fraction
    source: '7.5 % 2'
    value: 1.5
    ruling: FEL-R30
    readings: {error: {value: null, diagnostics: true}, operands-cut: {value: 1, diagnostics: false}}
  - name: fraction-divisor
    source: '1 % 0.3'
    value: 0.1
    ruling: FEL-R30
    readings: {error: {value: null, diagnostics: true}}
  - name: negative-fraction
    source: '-7.5 % 2'
    value: -1.5
    ruling: FEL-R30
    readings: {error: {value: null, diagnostics: true}, operands-cut: {value: -1, diagnostics: false}}
  - name: divisor-below-one
    source: '2 % 0.5'
    value: 0
    ruling: FEL-R30
    readings: {error: {value: null, diagnostics: true}}
  - name: fraction-on-both-sides
    source: '7.75 % 2.5'
    value: 0.25
    ruling: FEL-R30
    readings: {error: {value: null, diagnostics: true}, operands-cut: {value: 1, diagnostics: false}}
  - name: long-divisor
    source: '429496729.6 % 0.100000000000000000001'
    value: 0.099999999995705032705
    premises: [FEL-R30, FEL-R29.digits]
  - name: eighteen-digit-divisor
    source: '429496729.6 % 0.100000000000000001'
    value: 0.099999995705032705
    ruling: FEL-R30
    readings: {error: {value: null, diagnostics: true}}
  - {name: eighteen-digit-dividend, source: '999999999999999999 % 4294967297', value: 2575518028}
