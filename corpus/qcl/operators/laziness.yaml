section: Operators
level: must
rule: '`??` and the ternary evaluate only the operand that they give, and `??` catches no error.'
ruling: QCL-R20
defaults:
  input: {n: 1, t: true, f: false}
cases:
  - {name: coalesce-skips, source: '@n ?? !@n', value: 1}
  - {name: coalesce-skips-the-rest-of-a-chain, source: 'nil ?? 2 ?? !@n', value: 2}
  - {name: coalesce-catches-nothing, source: '!@n ?? 2', error: [static, runtime]}
  - {name: ternary-skips-the-second, source: '@t ? 1 : !@n', value: 1}
  - {name: ternary-skips-the-first, source: '@f ? !@n : 2', value: 2}
