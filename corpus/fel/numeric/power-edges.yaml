section: Semantics 3.5.3 Numeric Functions
level: must
rule: Without a real, finite result power is an error. Otherwise it is at least as exact as a binary float.
ruling: FEL-R29.range
cases:
  - name: zero-to-zero
    source: 'power(0, 0)'
    value: 1
    diagnostics: false
    ruling: FEL-R41.zero-to-zero
    readings: {error: {value: null, diagnostics: true}}
  - {name: zero-to-negative, source: 'power(0, -1)', value: null, diagnostics: true, ruling: FEL-R41.no-result}
  - {name: zero-to-a-fraction, source: 'power(0, 0.5)', value: 0, diagnostics: false, ruling: []}
  - name: zero-to-a-negative-fraction
    source: 'power(0, -0.5)'
    value: null
    diagnostics: true
    ruling: FEL-R41.no-result
  - name: square-root
    source: 'power(6.25, 0.5)'
    value: 2.5
    diagnostics: false
    digits: 15
    ruling: []
    tolerates: [FEL-R41.inexact]
  - name: irrational
    source: 'power(2, 0.5)'
    value: 1.4142135623730950488
    diagnostics: false
    digits: 14
    ruling: []
    tolerates: [FEL-R41.inexact, FEL-R29.digits]
  - name: negative-fraction
    source: 'power(4, -1.5)'
    value: 0.125
    diagnostics: false
    digits: 15
    ruling: []
    tolerates: [FEL-R41.inexact]
  - {name: root-of-a-negative, source: 'power(-4, 0.5)', value: null, diagnostics: true, ruling: FEL-R41.no-result}
  - name: inexact-reciprocal
    source: 'power(3, -1)'
    value: 0.3333333333333333333333333333
    diagnostics: false
    digits: 18
    ruling: FEL-R41.inexact
    readings: {binary-float: {value: 0.3333333333333333, diagnostics: false, digits: 15}}
    tolerates: [FEL-R29.digits]
  - name: overflow
    source: 'power(10, 29)'
    value: null
    diagnostics: true
    readings: {wider: {value: 1e29, diagnostics: false, digits: 14}}
  - name: far-overflow
    source: 'power(10, 400)'
    value: null
    diagnostics: true
    readings: {wider: {value: {$number: '1e400'}, diagnostics: false, digits: 14}}
  - name: fraction-overflow
    source: 'power(10, 30.5)'
    value: null
    diagnostics: true
    readings: {wider: {value: 3.16227766016837933e30, diagnostics: false, digits: 14}}
  - name: underflow
    source: 'power(10, -400)'
    value: 0
    diagnostics: false
    readings:
      wider: {value: {$number: '1e-400'}, diagnostics: false, digits: 14}
      underflow-error: {value: null, diagnostics: true}
    tolerates: [FEL-R41.inexact]
  - name: small-base-underflows
    source: 'power(0.1, 400)'
    value: 0
    diagnostics: false
    readings:
      wider: {value: {$number: '1e-400'}, diagnostics: false, digits: 14}
      underflow-error: {value: null, diagnostics: true}
    tolerates: [FEL-R41.inexact]
  - name: one-to-a-huge-power
    source: 'power(1, 1e20)'
    value: 1
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: limit}, {value: null, diagnostics: true}]}}
  - name: minus-one-to-a-huge-odd-power
    source: 'power(-1, 10000000001)'
    value: -1
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: limit}, {value: null, diagnostics: true}]}}
  - name: whole-exponent-keeps-every-digit
    source: 'power(3, 50)'
    value: 717897987691852588770249
    diagnostics: false
    digits: 18
    ruling: FEL-R41.inexact
    readings: {binary-float: {value: 717897987691852588770249, diagnostics: false, digits: 14}}
    tolerates: [FEL-R29.digits]
  - name: small-base-inverted
    source: 'power(0.3, -50)'
    value: 139295556909853834633644234.46
    diagnostics: false
    digits: 18
    ruling: FEL-R41.inexact
    readings: {binary-float: {value: 139295556909853834633644234.46, diagnostics: false, digits: 13}}
    tolerates: [FEL-R29.digits]
    note: The power underflowed nearly to 0 before it was inverted.
  - name: small-base-overflows
    source: 'power(0.1, -400)'
    value: null
    diagnostics: true
    readings: {wider: {value: {$number: '1e400'}, diagnostics: false, digits: 14}}
  - name: fraction-underflow
    source: 'power(10, -400.5)'
    value: 0
    diagnostics: false
    readings:
      wider: {value: {$number: '3.16227766016837933e-401'}, diagnostics: false, digits: 12}
      underflow-error: {value: null, diagnostics: true}
    tolerates: [FEL-R41.inexact]
  - name: small-base-fraction-underflow
    source: 'power(0.1, 400.5)'
    value: 0
    diagnostics: false
    readings:
      wider: {value: {$number: '3.16227766016837933e-401'}, diagnostics: false, digits: 12}
      underflow-error: {value: null, diagnostics: true}
    tolerates: [FEL-R41.inexact]
  - name: small-base-fraction-overflow
    source: 'power(0.1, -400.5)'
    value: null
    diagnostics: true
    readings: {wider: {value: {$number: '3.16227766016837933e400'}, diagnostics: false, digits: 12}}
  - name: base-just-above-one
    source: 'power(1.000000049, 1300000000.5)'
    one_of: [{value: 4619104952088821279700000000, diagnostics: false, digits: 15}, {error: limit}]
    level: open
    ruling: FEL-R41.inexact
    note: The logarithm lost its digits near 0.
  - name: base-just-below-one
    source: 'power(0.999999999999999953, -3970859125674410.5)'
    one_of: [{value: 1.2051817421208138030, diagnostics: false, digits: 15}, {error: limit}]
    level: open
    ruling: FEL-R41.inexact
  - name: huge-negative-whole-exponent
    source: 'power(1.00000000000000003, -1e17)'
    one_of: [{value: 0.049787068367863945220, diagnostics: false, digits: 15}, {error: limit}]
    level: open
    ruling: FEL-R41.inexact
  - name: exponent-wraps-32-bits
    source: 'power(2, 4294967297) > 2'
    one_of: [{value: null, diagnostics: true}, {error: limit}, {value: true, diagnostics: false}]
    ruling: []
    tolerates: [FEL-R18, FEL-R29.range]
  - name: minus-one-to-a-huge-even-power
    source: 'power(-1, 1e20)'
    value: 1
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: limit}, {value: null, diagnostics: true}]}}
  - name: lowest-32-bit-exponent
    source: 'power(1, -2147483648)'
    value: 1
    diagnostics: false
    ruling: FEL-R18
    readings: {lower-bound: {one_of: [{error: limit}, {value: null, diagnostics: true}]}}
  - name: compound-interest
    source: 'power(1.005, 360)'
    value: 6.02257521226321618
    diagnostics: false
    digits: 12
    ruling: []
    tolerates: [FEL-R41.inexact, FEL-R29.digits]
  - name: fraction-of-a-small-base
    source: 'power(0.25, 1.5)'
    value: 0.125
    diagnostics: false
    digits: 13
    ruling: []
    tolerates: [FEL-R41.inexact]
