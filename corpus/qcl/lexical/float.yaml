section: Lexical Rules
level: must
rule: >-
  Digits, a dot and digits make a Float, the nearest f64. There is no exponent, and neither side of the dot may be
  empty.
ruling: QCL-R9.fraction
cases:
  - {name: one-digit-each, source: '2.5', value: 2.5}
  - {name: many-digits-each, source: '1234.5678', value: 1234.5678}
  - {name: nines, source: '90.09', value: 90.09}
  - {name: whole-stays-a-float, source: '3.0', value: 3.0}
  - {name: zero, source: '0.0', value: 0.0}
  - {name: zeros-after-the-dot, source: '1.005', value: 1.005, note: The fraction read as an integer.}
  - {name: padded, source: '002.500', value: 2.5}
  - {name: double-precision, source: '0.30000000000000004', value: 0.30000000000000004}
  - {name: more-digits-than-fit, source: '3.14159265358979323846264338327950288', value: 3.141592653589793}
  - {name: past-i64, source: '100000000000000000000.0', value: 1.0e+20}
  - {name: tiny, source: '0.000000000000000000001', value: 1.0e-21}
  - {name: second-dot-is-an-access, source: '1.5.2', value: null}
  - {name: dot-then-a-word, source: '1.e3', value: null, note: It is the field e3 of the Int 1.}
  - {name: no-fraction, source: '1.', accepted: false}
  - {name: no-whole-part, source: '.5', accepted: false}
  - {name: signed-with-no-whole-part, source: '-.5', accepted: false}
  - {name: two-dots, source: '1..5', accepted: false}
  - {name: exponent, source: '1e3', accepted: false}
  - {name: exponent-after-a-fraction, source: '1.5e3', accepted: false}
  - {name: signed-exponent, source: '1.5E+3', accepted: false}
  - {name: suffix, source: '1.5f', accepted: false}
