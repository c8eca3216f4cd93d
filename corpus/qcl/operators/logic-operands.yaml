section: Operators
level: open
rule: Every operand of `&&` and `||` that is evaluated must be a Bool. One that is skipped is not checked.
ruling: QCL-R19
cases:
  - {name: int-after-literal-true, source: 'true && 1', error: runtime, note: Folded to the right operand.}
  - {name: int-after-literal-false, source: 'false || 1', error: runtime}
  - {name: missing-after-literal-true, source: 'true && @missing', error: runtime}
  - {name: missing-after-literal-false, source: 'false || @missing', error: runtime}
  - {name: int-before-literal-true, source: '1 && true', error: runtime}
  - {name: int-before-literal-false, source: '0 || false', error: runtime}
  - {name: missing-before-literal-false, source: '@missing && false', error: runtime}
  - {name: missing-before-literal-true, source: '@missing || true', error: runtime}
  - {name: last-of-a-chain, source: '@t && @t && 1', input: {t: true}, error: runtime}
  - {name: and-skips-an-int, source: 'false && 1', value: false, ruling: [QCL-R19, QCL-R21]}
  - {name: or-skips-nil, source: 'true || nil', value: true, ruling: [QCL-R19, QCL-R21]}
