section: Grammar (EBNF)
level: must
ruling: FAQL-R6.other-numbers
rule: >-
  An integer literal is ASCII digits worth at most 2^63-1, and `null` is a literal. There are no others beside strings
  and booleans.
cases:
  - {name: null-equals-itself, condition: 'null== (null)', holds: true, ruling: FAQL-R6.null, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: null-equals-a-missing-prop
    condition: 'null== prop("gone") as int'
    holds: true
    ruling: FAQL-R6.null
    readings: {refused: {error: [syntax, static, runtime]}}
  - {name: null-is-not-false, condition: 'null== false', holds: false, ruling: FAQL-R6.null, readings: {refused: {error: [syntax, static, runtime]}}}
  - name: leading-zero-is-not-octal
    condition: '010 == 10'
    holds: true
    ruling: FAQL-R6.leading-zeros
    readings: {refused: {error: [syntax, static]}}
  - {name: leading-zero-before-nine, condition: '09 == 9', holds: true, ruling: FAQL-R6.leading-zeros, readings: {refused: {error: [syntax, static]}}}
  - name: many-leading-zeros
    condition: '0000000000000000000000001 == 1'
    holds: true
    ruling: FAQL-R6.leading-zeros
    readings: {refused: {error: [syntax, static]}}
    note: Judges the range by the number of digits
  - name: one-above-the-largest
    condition: '9223372036854775808 > 9223372036854775807'
    error: [syntax, static]
    ruling: FAQL-R6.range
    readings: {overflow: {one_of: [{error: runtime}, {holds: false}]}}
  - name: smallest-has-no-literal
    condition: '-9223372036854775808 < 0'
    error: [syntax, static]
    ruling: FAQL-R6.range
    readings: {signed: {holds: true}, overflow: {one_of: [{error: runtime}, {holds: false}]}}
  - name: two-to-the-64
    condition: '18446744073709551616 > 9223372036854775807'
    error: [syntax, static]
    ruling: FAQL-R6.range
    readings: {overflow: {one_of: [{error: runtime}, {holds: false}]}}
  - {name: fraction, condition: '1.5 > 1', error: [syntax, static], readings: {accepted: {holds: true}}}
  - {name: whole-fraction, condition: '1.0 == 1', error: [syntax, static], readings: {accepted: {one_of: [{holds: true}, {holds: false}]}}}
  - {name: trailing-point, condition: '1. == 1', error: [syntax, static], readings: {accepted: {one_of: [{holds: true}, {holds: false}]}}}
  - {name: leading-point, condition: '.5 < 1', error: [syntax, static], readings: {accepted: {holds: true}}}
  - {name: exponent, condition: '1e3 == 1000', error: [syntax, static], readings: {accepted: {one_of: [{holds: true}, {holds: false}]}}}
  - {name: hexadecimal, condition: '0x10 == 16', error: [syntax, static], readings: {accepted: {holds: true}}}
  - {name: digit-separator, condition: '1_000 == 1000', error: [syntax, static], readings: {accepted: {holds: true}}}
  - {name: arabic-digit, condition: "\u0663 == 3", error: [syntax, static], ruling: FAQL-R6.plain, note: Accepts any Unicode digit}
  - {name: later-fullwidth-digit, condition: "1\uFF10 == 10", error: [syntax, static], ruling: FAQL-R6.plain}
  - {name: list, condition: '[1] == [1]', accepted: false, ruling: FAQL-R6.plain}
  - {name: blanks-after-null, condition: "null // none\n== null", holds: true, ruling: FAQL-R6.plain, premises: [FAQL-R6.null]}
