section: Booleans
level: must
ruling: FLOWSPEC-R18.needed
rule: >-
  `if` evaluates one branch, and `&&` and `||` every operand that they need. Ours skip the other.
cases:
  - name: and-skips
    expr: 'false && 1 / 0 == 0'
    value: false
    ruling: FLOWSPEC-R18.short-circuit
    readings: {eager: {error: [static, runtime]}}
  - {name: and-goes-on, expr: 'true && 1 / 0 == 0', error: [static, runtime]}
  - {name: and-starts-on-the-left, expr: '1 / 0 == 0 && false', error: [static, runtime]}
  - name: and-skips-a-wrong-kind
    expr: 'false && 1'
    value: false
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    tolerates: [FLOWSPEC-R18.short-circuit]
  - name: or-skips
    expr: 'true || 1 / 0 == 0'
    value: true
    ruling: FLOWSPEC-R18.short-circuit
    readings: {eager: {error: [static, runtime]}}
  - {name: or-goes-on, expr: 'false || 1 / 0 == 0', error: [static, runtime]}
  - {name: or-starts-on-the-left, expr: '1 / 0 == 0 || true', error: [static, runtime]}
  - name: or-skips-a-wrong-kind
    expr: 'true || 1'
    value: true
    ruling: FLOWSPEC-R13.ill-typed
    readings: {checked: {error: [syntax, static, runtime]}}
    tolerates: [FLOWSPEC-R18.short-circuit]
  - name: skipped-and-still-meets-or
    expr: 'false && 1 / 0 == 0 || true'
    value: true
    ruling: FLOWSPEC-R18.short-circuit
    readings: {eager: {error: [static, runtime]}}
  - {name: if-skips-else, expr: 'if true then 1 else 1 / 0', value: 1}
  - {name: if-skips-then, expr: 'if false then 1 / 0 else 2', value: 2}
  - {name: times-zero-does-not-skip, expr: '0 * (1 / 0)', error: [static, runtime]}
